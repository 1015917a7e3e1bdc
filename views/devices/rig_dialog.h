#pragma once

#include <QDialog>

#include "core/foundation/sensors/rig_profile.h"
#include "views/common/background_job.h"
#include "views/devices/rig_choice.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPushButton;

namespace plumbline {

/// Assigns ports to devices. It suggests by USB id, and opens no port.
class RigDialog : public QDialog {
  Q_OBJECT
 public:
  RigDialog(std::vector<PortInfo> ports, DeviceSetup remembered, const QString& problem,
            QWidget* parent = nullptr);

  /// For a profile that is already chosen, and cannot be changed here.
  void useProfile(const RigProfile& rig);
  [[nodiscard]] RigChoice choice() const;

 private:
  QWidget* makeProfileChoice();
  QWidget* makeShaftRows();
  QWidget* makeButtons();
  /// Offers a row for each of its further lidars, and the shaft's devices only if it needs them.
  void showRowsOf(const RigProfile& rig);
  void readProfile();
  void addRow(QFormLayout& form, DeviceModel model, const std::string& frame = {});
  [[nodiscard]] std::string proposedAddress(const Device& device) const;

  std::vector<PortInfo> ports_;
  DeviceSetup remembered_;
  std::vector<std::pair<Device, QComboBox*>> rows_;
  QCheckBox* reversed_;
  QDoubleSpinBox* exposure_;
  QLineEdit* rig_file_ = nullptr;
  QWidget* profile_choice_ = nullptr;
  QWidget* shaft_rows_ = nullptr;
  QFormLayout* lidar_rows_;
  QLabel* problem_;
  QPushButton* connect_ = nullptr;
  BackgroundJob reading_;
  bool demo_ = false;
};

}  // namespace plumbline
