#pragma once

#include <QWidget>

#include "core/engine/capture/scan_plan.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLineEdit;
class QPushButton;

namespace plumbline {

/// The choices that the inspector makes before a scan.
class PlanForm : public QWidget {
  Q_OBJECT
 public:
  explicit PlanForm(QWidget* parent = nullptr);

  void setPlan(const ScanPlan& plan);
  [[nodiscard]] ScanPlan plan() const;
  [[nodiscard]] bool hangsOnCable() const;

 Q_SIGNALS:
  void changed();

 private:
  void editReferences();
  void showReferences();

  ScanPlan base_;
  QComboBox* mount_;
  QComboBox* photos_;
  QDoubleSpinBox* speed_;
  QDoubleSpinBox* descent_;
  QCheckBox* return_pass_;
  QPushButton* references_;
  QLineEdit* session_;
};

}  // namespace plumbline
