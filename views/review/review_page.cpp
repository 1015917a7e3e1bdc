#include "views/review/review_page.h"

#include <QGridLayout>
#include <QPainter>
#include <QSplitter>
#include <QTabWidget>

#include "core/foundation/results/space_map.h"
#include "views/cloud/cloud_panel.h"
#include "views/common/change_wording.h"
#include "views/common/map_wording.h"
#include "views/common/obstruction_wording.h"
#include "views/common/picture_view.h"
#include "views/common/shown.h"
#include "views/findings/findings_panel.h"
#include "views/panorama/panorama_panel.h"
#include "views/plots/chart_painter.h"
#include "views/plots/drawing_view.h"
#include "views/plots/drawings.h"
#include "views/plots/plot_view.h"
#include "views/review/changes_panel.h"
#include "views/review/marking_tools.h"
#include "views/review/navigator.h"
#include "views/review/obstructions_panel.h"
#include "views/review/plan_view.h"
#include "views/review/table_view.h"
#include "views/review/verdict_banner.h"
#include "views/walls/before_after_panel.h"
#include "views/walls/walls_panel.h"

namespace plumbline {
namespace {

template <class View>
View* addTab(QTabWidget* tabs, View* view, const char* name, const QString& title) {
  view->setObjectName(name);
  tabs->addTab(view, title);
  return view;
}

QSplitter* split(const char* name, Qt::Orientation orientation, QWidget* first, int first_share,
                 QWidget* second) {
  auto* splitter = new QSplitter(orientation);
  splitter->setObjectName(name);
  splitter->setChildrenCollapsible(false);
  splitter->addWidget(first);
  splitter->addWidget(second);
  splitter->setSizes({1000 * first_share, 1000 * (100 - first_share)});
  return splitter;
}

QString whyUnmeasured(const InspectionResult& result) {
  return result.form == ShaftForm::kRectangular ? ReviewPage::tr("This cannot be measured without a datum.")
                                                : shown(result.reason);
}

}  // namespace

ReviewPage::ReviewPage(Notebook& notebook, QWidget* parent)
    : QWidget(parent),
      notebook_(notebook),
      banner_(new VerdictBanner),
      navigator_(new Navigator(notebook)),
      cloud_(new CloudPanel(notebook)),
      pictures_(new QTabWidget),
      verticality_(addTab(pictures_, new PlotView(notebook.selection()), "verticality", tr("Verticality"))),
      sizes_(addTab(pictures_, new PlotView(notebook.selection()), "sizes", tr("Width and depth"))),
      plan_(addTab(pictures_, new PlanView(notebook.selection()), "plan", tr("Plan section"))),
      flatness_(addTab(pictures_, new DrawingView, "flatness", tr("Flatness"))),
      unrolled_(addTab(pictures_, new WallsPanel(notebook), "unrolled", tr("Unrolled walls"))),
      panorama_(addTab(pictures_, new PanoramaPanel(notebook), "panorama", tr("Panorama"))),
      before_after_(addTab(pictures_, new BeforeAfterPanel(notebook), "before_after", tr("Then and now"))),
      floor_plan_(addTab(pictures_, new FloorPlanView(notebook), "floor_plan", tr("Floor plan"))),
      map_charts_(addTab(pictures_, new DrawingView, "map_charts", tr("Checks"))),
      tables_(new QTabWidget),
      checks_(addTab(tables_, new TableView(notebook.selection()), "checks", tr("Checks"))),
      findings_(addTab(tables_, new FindingsPanel(notebook), "findings", {})),
      obstructions_(addTab(tables_, new ObstructionsPanel(notebook), "obstructions", {})),
      walls_(addTab(tables_, new TableView(notebook.selection()), "walls", tr("Walls"))),
      clear_box_(addTab(tables_, new TableView(notebook.selection()), "clear_box", tr("Clear box"))),
      fit_(addTab(tables_, new TableView(notebook.selection()), "fit", tr("Fit"))),
      landings_(addTab(tables_, new TableView(notebook.selection()), "landings", tr("Landings"))),
      heights_(addTab(tables_, new TableView(notebook.selection()), "heights", tr("Heights"))),
      changes_(addTab(tables_, new ChangesPanel(notebook.selection()), "changes", tr("Changes"))),
      quality_(addTab(tables_, new TableView(notebook.selection()), "quality", {})),
      self_calibration_(
          addTab(tables_, new TableView(notebook.selection()), "self_calibration", tr("Self-calibration"))) {
  auto* grid = new QGridLayout(this);
  grid->setContentsMargins(8, 6, 8, 0);
  grid->addWidget(banner_, 0, 0, 1, 2);
  grid->addWidget(new MarkingTools(notebook), 0, 2);
  grid->addWidget(navigator_, 1, 0);
  grid->addWidget(
      split("across", Qt::Horizontal, cloud_, 25, split("down", Qt::Vertical, pictures_, 67, tables_)), 1, 1,
      1, 2);
  grid->setRowStretch(1, 1);
  grid->setColumnStretch(1, 1);

  Selection& selection = notebook.selection();
  connect(banner_, &VerdictBanner::inspectionWanted, this, &ReviewPage::inspectionWanted);
  connect(&notebook, &Notebook::changed, this, &ReviewPage::showNotes);
  connect(&selection, &Selection::stationPicked, this, [this] { pictures_->setCurrentWidget(panorama_); });
  connect(&selection, &Selection::changed, this, [this, &selection] {
    if (selection.obstruction()) tables_->setCurrentWidget(obstructions_);
    if (!selection.finding()) return;
    tables_->setCurrentWidget(findings_);
    if (inspection_->result.map) return pictures_->setCurrentWidget(floor_plan_);
    if (pictures_->currentWidget() != panorama_ && pictures_->currentWidget() != before_after_)
      pictures_->setCurrentWidget(unrolled_);
  });
}

void ReviewPage::setInspection(const std::shared_ptr<const Inspection>& inspection) {
  inspection_ = inspection;
  earlier_.reset();
  const bool is_map = inspection->result.map.has_value();
  banner_->setResult(inspection->result);
  navigator_->setVisible(!is_map);
  cloud_->setInspection(inspection);
  floor_plan_->setInspection(inspection);
  findings_->setInspection(inspection);
  for (QTabWidget* tabs : {pictures_, tables_}) {
    for (int i = 0; i < tabs->count(); ++i) {
      const QWidget* tab = tabs->widget(i);
      tabs->setTabVisible(
          i, tab == findings_ || tab == quality_ ||
                 is_map == (tab == floor_plan_ || tab == map_charts_ || tab == self_calibration_));
    }
  }
  is_map ? showSpace() : showShaft();
  showNotes();
}

void ReviewPage::showSpace() {
  map_charts_->setDrawing([this, charts = std::optional<std::vector<Chart>>()](
                              QPainter& painter, const QRectF& area, const Ink& ink) mutable {
    if (!charts) charts = mapCharts(*inspection_);
    paintCharts(painter, area, *charts, ink);
  });
  const SpaceMap& map = *inspection_->result.map;
  self_calibration_->setTable(selfCalibrationTable(map));
  tables_->setTabVisible(tables_->indexOf(self_calibration_), !map.lidar_changes.empty());
  pictures_->setTabVisible(pictures_->indexOf(map_charts_), !map.camera || map.perpendicular || map.parallel);
  pictures_->setCurrentWidget(floor_plan_);
  tables_->setCurrentWidget(quality_);
}

void ReviewPage::showQuality() {
  const Warnings& warnings = inspection_->result.warnings;
  Table quality = surveyTable(inspection_->result);
  for (int row = 0; const Text& warning : warnings)
    quality.rows.insert(quality.rows.begin() + row++, {tr("Warning"), shown(warning)});
  for (const AccuracyCheck& check : notebook_.notes().checks) {
    QStringList lines{shown(check.title)};
    for (const Text& line : std::span(check.lines).first(std::min<std::size_t>(check.lines.size(), 5)))
      lines << shown(line);
    quality.rows.push_back({tr("Check"), lines.join('\n')});
  }
  quality_->setTable(quality);
  tables_->setTabText(
      tables_->indexOf(quality_),
      warnings.empty() ? tr("Data quality") : tr("Data quality (warnings: %1)").arg(warnings.size()));
}

void ReviewPage::showShaft() {
  const InspectionResult& result = inspection_->result;
  const bool measured = result.form == ShaftForm::kRectangular;
  const QString no_datum = whyUnmeasured(result);
  navigator_->setInspection(inspection_);
  unrolled_->setInspection(inspection_);
  panorama_->setInspection(inspection_);
  verticality_->setPlots(verticalityPlots(result), no_datum);
  sizes_->setPlots(sizePlots(result), no_datum);
  for (QWidget* view : std::initializer_list<QWidget*>{verticality_, sizes_, plan_, flatness_})
    pictures_->setTabVisible(pictures_->indexOf(view), measured);
  flatness_->setDrawing([this, histograms = std::optional<FlatnessHistograms>()](
                            QPainter& painter, const QRectF& area, const Ink& ink) mutable {
    if (!histograms) histograms.emplace(*inspection_);
    histograms->paint(painter, area, ink);
  });
  walls_->setTable(wallsTable(result), no_datum);
  obstructions_->setInspection(inspection_);
  heights_->setTable(heightsTable(result), outdatedSentence(result));
  for (QWidget* view : std::initializer_list<QWidget*>{obstructions_, heights_})
    tables_->setTabVisible(tables_->indexOf(view), measured);
  tables_->setTabVisible(tables_->indexOf(fit_), result.fit.has_value());
  showClearance();

  const bool has_datum = result.datum != Datum::kNone;
  pictures_->setCurrentWidget(has_datum ? verticality_ : sizes_);
  tables_->setCurrentWidget(has_datum ? checks_ : landings_);
  if (!measured) {
    pictures_->setCurrentWidget(unrolled_);
    tables_->setCurrentWidget(findings_);
  }
}

void ReviewPage::showClearance() {
  const InspectionResult& result = inspection_->result;
  plan_->setInspection(inspection_);
  checks_->setTable(checksTable(result), whyUnmeasured(result));
  if (result.fit)
    fit_->setTable(regionsTable(result.fit->intrusions, Text::tr("Depth to cut (mm)")), fitSentence(result));
  fit_->setToolTip(fitSentence(result));
  clear_box_->setTable(clearBoxTable(result), whyUnmeasured(result));
  const int tab = tables_->indexOf(obstructions_);
  const auto undecided = std::ranges::count(result.obstructions, Role::kUndecided, &Obstruction::role);
  tables_->setTabText(tab, !result.counts_obstructions ? tr("Obstructions")
                           : undecided > 0             ? tr("Obstructions (%1 undecided)").arg(undecided)
                                           : tr("Obstructions (%1)").arg(result.obstructions.size()));
  tables_->setTabToolTip(tab, obstructionsSentence(result));
}

void ReviewPage::revise(const std::shared_ptr<const Inspection>& inspection) {
  for (PictureView* view : findChildren<PictureView*>()) view->revise(inspection_.get(), inspection);
  inspection_ = inspection;
  banner_->setResult(inspection->result);
  obstructions_->revise(inspection);
  showClearance();
  showNotes();
}

void ReviewPage::setEarlier(std::shared_ptr<const Inspection> earlier) {
  earlier_ = std::move(earlier);
  showNotes();
  pictures_->setCurrentWidget(before_after_);
  tables_->setCurrentWidget(changes_);
}

void ReviewPage::showNotes() {
  if (!inspection_) return;
  const Notes& notes = notebook_.notes();
  const auto count = [&](FindingStatus status) {
    return std::ranges::count(notes.findings, status, &Finding::status);
  };
  const auto open = count(FindingStatus::kSuggested);
  tables_->setTabText(
      tables_->indexOf(findings_),
      (open > 0 ? tr("Findings (%1, and %2 suggested)").arg(count(FindingStatus::kAccepted)).arg(open)
                : tr("Findings (%1)").arg(count(FindingStatus::kAccepted))));
  showQuality();
  if (inspection_->result.map) return;
  landings_->setTable(landingsTable(inspection_->result, notes.job),
                      inspection_->result.form == ShaftForm::kOther ? shown(inspection_->result.reason)
                                                                    : tr("No landing was found."));
  pictures_->setTabVisible(pictures_->indexOf(before_after_), notes.change != nullptr);
  tables_->setTabVisible(tables_->indexOf(changes_), notes.change != nullptr);
  before_after_->setSurveys(earlier_, inspection_, notes.change);
  if (notes.change) changes_->showChanges(*inspection_, notes);
}

}  // namespace plumbline
