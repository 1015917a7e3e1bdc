#pragma once

#include <QDialog>

#include "core/sensors/rig_profile.h"
#include "views/devices/rig_choice.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;

namespace plumbline {

/// Assigns ports to devices. It suggests by USB id, and opens no port.
class RigDialog : public QDialog {
  Q_OBJECT
 public:
  RigDialog(std::vector<PortInfo> ports, DeviceSetup remembered, const QString& problem,
            QWidget* parent = nullptr);

  /// For a profile that is already chosen. Offers a row for each of its further lidars.
  void useProfile(const RigProfile& rig);
  [[nodiscard]] RigChoice choice() const;

 private:
  void addRow(QFormLayout& form, DeviceModel model, const std::string& frame = {});
  [[nodiscard]] std::string proposedAddress(const Device& device) const;

  std::vector<PortInfo> ports_;
  DeviceSetup remembered_;
  std::vector<std::pair<Device, QComboBox*>> rows_;
  QCheckBox* reversed_;
  QDoubleSpinBox* exposure_;
  QLineEdit* rig_file_;
  bool demo_ = false;
};

}  // namespace plumbline
