#include "views/review/changes_panel.h"

#include "core/survey/comparison/shaft_change.h"
#include "core/survey/inspection/inspection.h"
#include "views/common/change_wording.h"
#include "views/common/obstruction_wording.h"
#include "views/common/shown.h"
#include "views/review/table_view.h"

namespace plumbline {

ChangesPanel::ChangesPanel(Selection& selection, QWidget* parent)
    : QTabWidget(parent),
      places_(new TableView(selection)),
      figures_(new TableView(selection)),
      obstructions_(new TableView(selection)),
      findings_(new TableView(selection)) {
  setDocumentMode(true);
  places_->setObjectName("changed_places");
  addTab(places_, tr("Places that moved"));
  addTab(figures_, tr("Figures"));
  addTab(obstructions_, tr("Obstructions"));
  addTab(findings_, tr("Findings"));
}

void ChangesPanel::showChanges(const Inspection& inspection, const Notes& notes) {
  const ShaftChange& change = *notes.change;
  places_->setTable(regionsTable(change.regions, Text::tr("Moved inwards (mm)")), changeSentence(change));
  Table figures = measuresTable(change);
  for (const Text& warning : change.warnings) figures.rows.push_back({tr("Warning"), {}, {}, shown(warning)});
  figures_->setTable(figures);
  obstructions_->setTable(obstructionChangesTable(change), tr("No change was found."));
  findings_->setTable(trendsTable(inspection, notes), tr("Neither inspection has accepted findings."));
}

}  // namespace plumbline
