#include "views/start/references_dialog.h"

#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

#include "views/start/references_page.h"

namespace plumbline {

ReferencesDialog::ReferencesDialog(const std::vector<Reference>& references, QWidget* parent)
    : QDialog(parent), page_(new ReferencesPage(references)) {
  setWindowTitle(tr("References"));
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  QPushButton* use = buttons->button(QDialogButtonBox::Ok);
  use->setObjectName("use_references");
  connect(page_, &ReferencesPage::changed, use,
          [this, use] { use->setEnabled(page_->references().has_value()); });
  connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
  connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
  page_->layout()->setContentsMargins({});
  auto* column = new QVBoxLayout(this);
  column->addWidget(page_);
  column->addWidget(buttons);
  resize(640, 420);
}

std::vector<Reference> ReferencesDialog::references() const {
  return page_->references().value_or(std::vector<Reference>());
}

}  // namespace plumbline
