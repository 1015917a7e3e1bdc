#pragma once

#include <QWidget>

#include "core/accuracy/calibration/calibrate.h"
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace plumbline {

/// What to calibrate, the steps to follow, and the figures that it needs.
class CalibrationForm : public QWidget {
  Q_OBJECT

 public:
  explicit CalibrationForm(QWidget* parent = nullptr);

  /// With the built-in profile in place of rigFile().
  [[nodiscard]] CalibrationRequest request() const;
  [[nodiscard]] Path rigFile() const;
  void setRigFile(const Path& file);
  void setRig(const RigProfile& rig);
  void setInput(const Path& input);

 Q_SIGNALS:
  void changed();
  void rigFileChanged();

 private:
  void addFigures();
  void showKind();

  QFormLayout* form_;
  QComboBox* kind_;
  QLabel* steps_;
  QLineEdit* rig_file_ = nullptr;
  QComboBox* sensor_;
  QLineEdit* input_ = nullptr;
  QLineEdit* photos_ = nullptr;
  QDoubleSpinBox* width_ = nullptr;
  QDoubleSpinBox* depth_ = nullptr;
  QSpinBox* columns_;
  QSpinBox* rows_;
  QComboBox* lens_;
  QDoubleSpinBox* rate_;
  std::multimap<int, CalibrationKind> kinds_by_row_;
  RigProfile rig_;
};

}  // namespace plumbline
