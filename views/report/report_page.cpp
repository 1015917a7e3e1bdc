#include "views/report/report_page.h"

#include <QAction>
#include <QBuffer>
#include <QCheckBox>
#include <QComboBox>
#include <QHBoxLayout>
#include <QIODevice>
#include <QLabel>
#include <QLocale>
#include <QPdfDocument>
#include <QPdfView>
#include <QSettings>
#include <QShowEvent>
#include <QSizePolicy>
#include <QToolButton>
#include <QVBoxLayout>

#include "views/common/shown.h"
#include "views/report/pdf_report.h"

namespace plumbline {

ReportPage::ReportPage(Notebook& notebook, const QList<QAction*>& actions, QWidget* parent)
    : QWidget(parent),
      notebook_(notebook),
      paper_(new QComboBox),
      state_(plainLabel()),
      document_(new QPdfDocument(this)),
      pdf_(new QBuffer(this)) {
  auto* side = new QVBoxLayout;
  side->addWidget(new QLabel(tr("Besides the summary:")));
  for (const char* name : namesOf(ReportSection{})) {
    QCheckBox* box = sections_.emplace_back(new QCheckBox(shown(labelOf(*parseName<ReportSection>(name)))));
    box->setObjectName(QString("section_") + name);
    box->setChecked(true);
    connect(box, &QCheckBox::toggled, this, &ReportPage::outdate);
    side->addWidget(box);
  }
  paper_->addItems({"A4", "Letter"});
  paper_->setCurrentIndex(
      QSettings().value("letter", QLocale::system().measurementSystem() == QLocale::ImperialUSSystem).toBool()
          ? 1
          : 0);
  connect(paper_, &QComboBox::currentIndexChanged, this, [this](int index) {
    QSettings().setValue("letter", index == 1);
    outdate();
  });
  side->addSpacing(10);
  side->addWidget(new QLabel(tr("Paper:")));
  side->addWidget(paper_);
  side->addWidget(state_);
  side->addStretch();
  for (QAction* action : actions) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
    button->setMinimumSize(240, 36);
    side->addWidget(button);
  }
  auto* view = new QPdfView(this);
  view->setDocument(document_);
  view->setPageMode(QPdfView::PageMode::MultiPage);
  view->setZoomFactor(1.1);
  auto* row = new QHBoxLayout(this);
  row->addLayout(side);
  row->addWidget(view, 1);
  connect(&notebook, &Notebook::edited, this, &ReportPage::outdate);
  connect(&rendering_, &BackgroundJob::failed, state_, &QLabel::setText);
}

void ReportPage::setSurvey(std::shared_ptr<const Survey> survey) {
  survey_ = std::move(survey);
  const std::set<ReportSection> offered = reportSectionsOf(*survey_);
  for (std::size_t i = 0; i < sections_.size(); ++i)
    sections_[i]->setVisible(offered.contains(static_cast<ReportSection>(i)));
  outdate();
}

ReportOptions ReportPage::options() const {
  ReportOptions options{static_cast<Paper>(paper_->currentIndex()), {}};
  for (std::size_t i = 0; i < sections_.size(); ++i) {
    if (!sections_[i]->isChecked()) options.left_out.insert(static_cast<ReportSection>(i));
  }
  return options;
}

int ReportPage::pageCount() const {
  return outdated_ || rendering_.busy() ? 0 : document_->pageCount();
}

void ReportPage::showEvent(QShowEvent* /*event*/) {
  preview();
}

void ReportPage::outdate() {
  outdated_ = true;
  preview();
}

void ReportPage::preview() {
  if (!outdated_ || !survey_ || !isVisible() || rendering_.busy()) return;
  outdated_ = false;
  state_->setText(tr("Preparing the preview…"));
  rendering_.start(
      [this, source = survey_, notes = notebook_.notes(), chosen = options()](const Progress& progress) {
        return [this, bytes = makePdfReport(*source, notes, chosen, progress)] {
          if (outdated_) return preview();
          document_->close();
          pdf_->close();
          pdf_->setData(bytes);
          pdf_->open(QIODevice::ReadOnly);
          document_->load(pdf_);
          state_->setText(tr("Pages: %1").arg(document_->pageCount()));
        };
      });
}

}  // namespace plumbline
