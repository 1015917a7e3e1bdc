#include "views/review/review_page.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QTabWidget>

#include "core/engine/inspection.h"
#include "views/cloud/cloud_panel.h"
#include "views/common/shown.h"
#include "views/plots/plot_view.h"
#include "views/review/table_view.h"
#include "views/review/verdict_banner.h"

namespace plumbline {
namespace {

template <class View>
View* addTab(QTabWidget* tabs, Selection& selection, const char* name, const QString& title) {
  auto* view = new View(selection);
  view->setObjectName(name);
  tabs->addTab(view, title);
  return view;
}

QSplitter* split(Qt::Orientation orientation, QWidget* first, int first_share, QWidget* second,
                 int second_share) {
  auto* splitter = new QSplitter(orientation);
  splitter->setChildrenCollapsible(false);
  splitter->addWidget(first);
  splitter->addWidget(second);
  splitter->setSizes({1000 * first_share, 1000 * second_share});
  return splitter;
}

}  // namespace

ReviewPage::ReviewPage(Selection& selection, QWidget* parent)
    : QWidget(parent),
      banner_(new VerdictBanner),
      cloud_(new CloudPanel(selection)),
      plots_(new QTabWidget),
      verticality_(addTab<PlotView>(plots_, selection, "verticality", tr("Verticality"))),
      sizes_(addTab<PlotView>(plots_, selection, "sizes", tr("Width and depth"))),
      tables_(new QTabWidget),
      checks_(addTab<TableView>(tables_, selection, "checks", tr("Checks"))),
      walls_(addTab<TableView>(tables_, selection, "walls", tr("Walls"))),
      clear_box_(addTab<TableView>(tables_, selection, "clear_box", tr("Clear box"))),
      landings_(addTab<TableView>(tables_, selection, "landings", tr("Landings"))),
      survey_(addTab<TableView>(tables_, selection, "survey", tr("Survey"))),
      warnings_(addTab<TableView>(tables_, selection, "warnings", {})) {
  auto* column = new QVBoxLayout(this);
  column->addWidget(banner_);
  column->addWidget(split(Qt::Horizontal, cloud_, 30, split(Qt::Vertical, plots_, 66, tables_, 34), 70), 1);
}

void ReviewPage::setInspection(const std::shared_ptr<const Inspection>& inspection) {
  const InspectionResult& result = inspection->result;
  const QString no_datum = tr("This cannot be measured without a datum.");
  banner_->setResult(result);
  cloud_->setInspection(inspection);
  verticality_->setPlots(verticalityPlots(result), no_datum);
  sizes_->setPlots(sizePlots(result));
  checks_->setTable(checksTable(result), no_datum);
  walls_->setTable(wallsTable(result));
  clear_box_->setTable(clearBoxTable(result), no_datum);
  landings_->setTable(landingsTable(result), tr("No landing was found."));
  survey_->setTable(surveyTable(result));

  Table warnings;
  for (const Text& warning : result.warnings) warnings.rows.push_back({shown(warning)});
  warnings_->setTable(warnings, tr("There are no warnings."));
  tables_->setTabText(tables_->indexOf(warnings_), tr("Warnings (%1)").arg(result.warnings.size()));

  const bool has_datum = result.datum != Datum::kNone;
  plots_->setCurrentWidget(has_datum ? verticality_ : sizes_);
  tables_->setCurrentWidget(has_datum ? checks_ : landings_);
}

}  // namespace plumbline
