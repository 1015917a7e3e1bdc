#pragma once

#include <QDialog>

#include "views/common/background_job.h"

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace plumbline {

class DrawingView;
struct Evaluation;

/// Compares measurements with a tape, a total station or a reference path.
class EvaluationDialog : public QDialog {
  Q_OBJECT
 public:
  explicit EvaluationDialog(QWidget* parent = nullptr);

 private:
  void addInputs();
  void inputsChanged();
  void evaluate();
  void showEvaluation(const Evaluation& evaluation);

  QFormLayout* form_;
  QComboBox* comparison_;
  QLabel* advice_;
  QLineEdit* measured_ = nullptr;
  QLineEdit* reference_ = nullptr;
  QComboBox* alignment_;
  QLineEdit* control_;
  QPushButton* compare_;
  QPlainTextEdit* outcome_;
  DrawingView* plot_;
  BackgroundJob job_;
};

}  // namespace plumbline
