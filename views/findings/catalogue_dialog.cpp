#include "views/findings/catalogue_dialog.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QTableWidget>
#include <QTableWidgetItem>
#include <QVBoxLayout>
#include <algorithm>

#include "views/common/shown.h"

namespace plumbline {
namespace {

constexpr int kSpareRows = 8;

Catalogue catalogueIn(const QTableWidget& table, const Catalogue& before) {
  Catalogue catalogue;
  for (int row = 0; row < table.rowCount(); ++row) {
    DefectKind kind = row < std::ssize(before) ? before[row] : DefectKind();
    const QString name = table.item(row, 0)->text().trimmed();
    if (name.isEmpty()) continue;
    if (kind.id.empty()) kind.id = name.toLower().toStdString();
    // What was not changed stays translatable.
    if (name != shown(kind.name)) kind.name = Text::verbatim(name.toStdString());
    if (const QString action = table.item(row, 1)->text(); action != shown(kind.action))
      kind.action = Text::verbatim(action.toStdString());
    if (std::ranges::count(catalogue, kind.id, &DefectKind::id) == 0) catalogue.push_back(kind);
  }
  return catalogue;
}

}  // namespace

void editCatalogue(Notebook& notebook, QWidget* parent) {
  const Catalogue before = notebook.notes().catalogue;
  auto* table = new QTableWidget(static_cast<int>(before.size()) + kSpareRows, 2);
  table->setObjectName("catalogue");
  table->setHorizontalHeaderLabels({shown(Text::tr("Kind")), shown(Text::tr("Recommended action"))});
  table->horizontalHeader()->setStretchLastSection(true);
  table->verticalHeader()->hide();
  table->setColumnWidth(0, 200);
  for (int row = 0; row < table->rowCount(); ++row) {
    const DefectKind kind = row < std::ssize(before) ? before[row] : DefectKind();
    table->setItem(row, 0, new QTableWidgetItem(shown(kind.name)));
    table->setItem(row, 1, new QTableWidgetItem(shown(kind.action)));
  }
  auto* dialog = new QDialog(parent->window());
  dialog->setWindowTitle(shown(Text::tr("Kinds of defect")));
  dialog->resize(720, 480);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  auto* column = new QVBoxLayout(dialog);
  column->addWidget(
      plainLabel(shown(Text::tr("Type in an empty row to add a kind. Clear a name to remove it."))));
  column->addWidget(table);
  column->addWidget(buttons);
  QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  QObject::connect(dialog, &QDialog::accepted, &notebook, [&notebook, table, before] {
    notebook.edit(shown(Text::tr("Edit the kinds of defect")),
                  [&](Notes& notes) { notes.catalogue = catalogueIn(*table, before); });
  });
  openOnce(dialog);
}

}  // namespace plumbline
