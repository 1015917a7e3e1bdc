#pragma once

#include <QWidget>

#include "core/survey/inspection/survey.h"
#include "views/common/background_job.h"
#include "views/common/notebook.h"
#include "views/report/report_options.h"

class QBuffer;
class QCheckBox;
class QComboBox;
class QLabel;
class QPdfDocument;

namespace plumbline {

/// The report workspace: the choice of sections and paper, beside the PDF itself.
class ReportPage : public QWidget {
  Q_OBJECT
 public:
  ReportPage(Notebook& notebook, const QList<QAction*>& actions, QWidget* parent = nullptr);

  void setSurvey(std::shared_ptr<const Survey> survey);
  [[nodiscard]] ReportOptions options() const;
  /// Of the preview; 0 while it is being made.
  [[nodiscard]] int pageCount() const;

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  void outdate();
  void preview();

  Notebook& notebook_;
  std::shared_ptr<const Survey> survey_;
  std::vector<QCheckBox*> sections_;
  QComboBox* paper_;
  QLabel* state_;
  QPdfDocument* document_;
  QBuffer* pdf_;
  bool outdated_ = true;
  BackgroundJob rendering_;
};

}  // namespace plumbline
