#include "views/review/uncertainty_panel.h"

#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QVBoxLayout>

#include "views/common/shown.h"
#include "views/common/uncertainty_wording.h"
#include "views/review/table_view.h"

namespace plumbline {
namespace {

/// In a narrower page, the causes would stand one word to a line.
constexpr int kLeastBudgetsWidth = 760;

}  // namespace

UncertaintyPanel::UncertaintyPanel(Notebook& notebook, QWidget* parent)
    : QWidget(parent),
      budgets_(new TableView(notebook.selection())),
      floor_(plainLabel()),
      references_(new TableView(notebook.selection())) {
  budgets_->setObjectName("budgets");
  budgets_->setMinimumWidth(kLeastBudgetsWidth);
  budgets_->setToolTip(shown(howPartsAdd()));
  references_->setObjectName("reference_fits");
  floor_->setObjectName("floor_caveat");
  auto* edit = new QPushButton(shown(Text::tr("References…")));
  edit->setObjectName("edit_references");
  connect(edit, &QPushButton::clicked, this, &UncertaintyPanel::referencesWanted);
  connect(&notebook, &Notebook::changed, edit, [edit, &notebook] { edit->setEnabled(notebook.editable()); });

  // One page that scrolls, since a small screen has no room for two tables that each do.
  auto* page = new QWidget;
  auto* grid = new QGridLayout(page);
  grid->addWidget(budgets_, 0, 0, 1, 2);
  grid->addWidget(edit, 1, 0);
  grid->addWidget(floor_, 1, 1);
  grid->addWidget(references_, 2, 0, 1, 2);
  grid->setColumnStretch(1, 1);
  grid->setRowStretch(3, 1);
  for (TableView* table : {budgets_, references_}) table->showEveryRow();
  auto* scrolling = new QScrollArea;
  scrolling->setWidget(page);
  scrolling->setWidgetResizable(true);
  scrolling->setFrameShape(QFrame::NoFrame);
  setLayout(new QVBoxLayout);
  layout()->setContentsMargins({});
  layout()->addWidget(scrolling);
}

void UncertaintyPanel::setResult(const ShaftResult& result) {
  budgets_->setTable(budgetsTable(result), shown(whyNoBudgets(result)));
  floor_->setText(result.heights.floor == FloorSight::kSpot ? shown(spotCaveat()) : QString());
  references_->setTable(referencesTable(result), shown(Text::tr("No reference was given.")));
}

}  // namespace plumbline
