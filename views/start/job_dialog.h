#pragma once

#include <QDialog>

#include "core/foundation/results/shaft_result.h"
#include "core/survey/findings/notes.h"
#include "views/common/background_job.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QTableWidget;

namespace plumbline {

/// Who, where and what the inspection is for.
class JobDialog : public QDialog {
  Q_OBJECT
 public:
  JobDialog(JobDetails job, const std::vector<Landing>& landings, QWidget* parent = nullptr);
  [[nodiscard]] JobDetails job() const;
  void loadLogo(const QString& file);

 Q_SIGNALS:
  /// After accepted(), if the user wants to go on to the design size and the tolerance.
  void settingsWanted();

 private:
  QLayout* makeLogoRow();
  void showLogo();

  JobDetails job_;
  std::vector<std::pair<std::string JobDetails::*, QLineEdit*>> lines_;
  QComboBox* kind_;
  QTableWidget* landings_;
  QLabel* logo_;
  BackgroundJob loading_;
};

}  // namespace plumbline
