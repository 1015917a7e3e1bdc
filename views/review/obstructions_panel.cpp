#include "views/review/obstructions_panel.h"

#include <QHBoxLayout>
#include <QPixmap>
#include <QVBoxLayout>

#include "core/foundation/base/names.h"
#include "core/shaft/obstructions/role_choices.h"
#include "core/survey/inspection/inspection.h"
#include "views/common/colours.h"
#include "views/common/obstruction_wording.h"
#include "views/common/shown.h"
#include "views/review/table_view.h"

namespace plumbline {

ObstructionsPanel::ObstructionsPanel(Notebook& notebook, QWidget* parent)
    : QWidget(parent), notebook_(notebook), table_(new TableView(notebook.selection())) {
  table_->setObjectName("obstruction_list");
  table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
  const std::array hints{tr("Part of the building: the clear box keeps out of it"),
                         tr("Part of the lift: it does not limit the clear box"),
                         tr("Not in the clear box, but a design size passes only if it fits with this"),
                         tr("It will be taken away: it does not limit the clear box")};
  auto* column = new QVBoxLayout;
  column->setSpacing(2);
  for (const Role role : kRoles) {
    QPixmap swatch(12, 12);
    swatch.fill(colourOf(role));
    QPushButton* button = buttons_.emplace_back(new QPushButton(swatch, shown(labelOf(role))));
    button->setObjectName(QString::fromStdString("role_" + nameOf(role)));
    button->setToolTip(hints.at(static_cast<std::size_t>(role)));
    button->setCheckable(true);
    connect(button, &QPushButton::clicked, this, [this, role] { giveRole(role); });
    column->addWidget(button);
  }
  column->addStretch();
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(0, 2, 2, 0);
  row->addWidget(table_, 1);
  row->addLayout(column);

  connect(table_, &QTableWidget::itemSelectionChanged, this, [this] {
    const std::vector<const Obstruction*> now = chosen();
    Selection& selection = notebook_.selection();
    if (now.size() == 1 && selection.obstruction() != now.front()->id)
      selection.setObstruction(now.front()->id, now.front()->box.center());
    showRoles();
  });
  connect(&notebook.selection(), &Selection::changed, this, &ObstructionsPanel::followSelection);
  connect(&notebook, &Notebook::changed, this, &ObstructionsPanel::showRoles);
}

void ObstructionsPanel::setInspection(std::shared_ptr<const Inspection> inspection) {
  table_->clearSelection();
  inspection_ = std::move(inspection);
  const ShaftResult& result = inspection_->result;
  table_->setTable(obstructionsTable(result.obstructions, result),
                   obstructionsSentence(result) + outdatedSentence(result));
  showRoles();
}

void ObstructionsPanel::revise(std::shared_ptr<const Inspection> inspection) {
  inspection_ = std::move(inspection);
  const Table table = obstructionsTable(inspection_->result.obstructions, inspection_->result);
  for (int row = 0; row < std::ssize(table.rows); ++row) {
    for (int column = 0; column < table.rows[row].size(); ++column)
      table_->item(row, column)->setText(table.rows[row][column]);
  }
  showRoles();
}

std::vector<const Obstruction*> ObstructionsPanel::chosen() const {
  std::vector<const Obstruction*> found;
  for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
    if (inspection_ && index.row() < std::ssize(inspection_->result.obstructions))
      found.push_back(&inspection_->result.obstructions[index.row()]);
  }
  return found;
}

void ObstructionsPanel::giveRole(Role role) {
  notebook_.edit(tr("Change an obstruction's role"), [&](Notes& notes) {
    for (const Obstruction* obstruction : chosen())
      chooseRole(notes.roles, inspection_->result.obstructions, obstruction->id, role,
                 inspection_->shaft_from_base);
  });
}

void ObstructionsPanel::followSelection() {
  if (!inspection_) return;
  const std::vector<Obstruction>& all = inspection_->result.obstructions;
  const auto picked =
      std::ranges::find(all, notebook_.selection().obstruction().value_or(0), &Obstruction::id);
  if (picked == all.end()) return table_->clearSelection();
  if (chosen() != std::vector{&*picked})
    table_->setCurrentCell(static_cast<int>(picked - all.begin()), 0,
                           QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
}

void ObstructionsPanel::showRoles() {
  const std::vector<const Obstruction*> now = chosen();
  for (const Role role : kRoles) {
    QPushButton* button = buttons_.at(static_cast<std::size_t>(role));
    button->setEnabled(!now.empty() && notebook_.editable());
    button->setChecked(!now.empty() && std::ranges::count(now, role, &Obstruction::role) == std::ssize(now));
  }
}

}  // namespace plumbline
