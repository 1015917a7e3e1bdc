#include "views/devices/plan_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

#include "views/common/file_row.h"
#include "views/common/shown.h"
#include "views/start/references_dialog.h"

namespace plumbline {

PlanForm::PlanForm(QWidget* parent)
    : QWidget(parent),
      mount_(new QComboBox),
      photos_(new QComboBox),
      speed_(new QDoubleSpinBox),
      descent_(new QDoubleSpinBox),
      return_pass_(new QCheckBox(tr("Scan on the way back up too"))),
      references_(new QPushButton) {
  return_pass_->setObjectName("return_pass");
  references_->setObjectName("capture_references");
  references_->setToolTip(tr("Lengths that you have taped in this shaft"));
  connect(references_, &QPushButton::clicked, this, &PlanForm::editReferences);
  mount_->addItems({tr("Some other way"), tr("Hung on a cable"), tr("Fixed to the car")});
  photos_->addItems({tr("Every metre, on the move"), tr("Every metre, stopping"), tr("None")});
  speed_->setRange(0.02, 0.5);
  speed_->setSingleStep(0.05);
  speed_->setSuffix(tr(" m/s"));
  descent_->setObjectName("descent");
  descent_->setRange(0, 1000);
  descent_->setDecimals(1);
  descent_->setSuffix(tr(" m"));
  descent_->setSpecialValueText(tr("To just above the pit"));

  auto* form = new QFormLayout(this);
  form->setContentsMargins(0, 0, 0, 0);
  form->setRowWrapPolicy(QFormLayout::WrapAllRows);
  form->setVerticalSpacing(3);
  form->addRow(tr("How is the rig carried?"), mount_);
  form->addRow(tr("Photographs:"), photos_);
  form->addRow(tr("Hoist speed:"), speed_);
  form->addRow(tr("Longest descent:"), descent_);
  form->addRow(return_pass_);
  form->addRow(references_);
  session_ = addFileRow(*form, tr("Save the session as:"), [this] {
    return QFileDialog::getSaveFileName(this, {}, session_->text(), tr("Sessions (*.plumb)"), nullptr,
                                        QFileDialog::DontConfirmOverwrite);
  });
  session_->setObjectName("capture_file");
  for (QComboBox* box : {mount_, photos_})
    connect(box, &QComboBox::currentIndexChanged, this, &PlanForm::changed);
  for (QDoubleSpinBox* box : {speed_, descent_})
    connect(box, &QDoubleSpinBox::valueChanged, this, &PlanForm::changed);
  connect(return_pass_, &QCheckBox::toggled, this, &PlanForm::changed);
  connect(session_, &QLineEdit::textChanged, this, &PlanForm::changed);
  setPlan({});
}

void PlanForm::setPlan(const ScanPlan& plan) {
  base_ = plan;
  for (QWidget* field :
       std::initializer_list<QWidget*>{mount_, photos_, speed_, descent_, return_pass_, references_})
    static_cast<QFormLayout*>(layout())->setRowVisible(field, plan.settings.purpose == Purpose::kShaft);
  mount_->setCurrentIndex(static_cast<int>(plan.settings.mount.value_or(Mount::kCable)));
  photos_->setCurrentIndex(static_cast<int>(plan.photos));
  speed_->setValue(plan.speed);
  descent_->setValue(plan.longest_descent.value_or(0));
  return_pass_->setChecked(plan.return_pass);
  session_->setText(shown(plan.session));
  showReferences();
  Q_EMIT changed();
}

void PlanForm::editReferences() {
  // The dialog belongs to the window, since this form may be disabled while it is open.
  auto* dialog = new ReferencesDialog(base_.settings.references, window());
  connect(dialog, &QDialog::accepted, this, [this, dialog] {
    base_.settings.references = dialog->references();
    showReferences();
    Q_EMIT changed();
  });
  openOnce(dialog);
}

void PlanForm::showReferences() {
  references_->setText(tr("References (%1)…").arg(base_.settings.references.size()));
}

bool PlanForm::hangsOnCable() const {
  return base_.settings.purpose == Purpose::kShaft &&
         static_cast<Mount>(mount_->currentIndex()) == Mount::kCable;
}

ScanPlan PlanForm::plan() const {
  ScanPlan plan = base_;
  plan.session = pathOf(session_->text());
  if (plan.session != base_.session) plan.overwrite = Overwrite::kNo;
  plan.settings.mount = static_cast<Mount>(mount_->currentIndex());
  plan.photos = static_cast<PhotoMode>(photos_->currentIndex());
  plan.speed = speed_->value();
  plan.longest_descent = descent_->value() > 0 ? std::optional(descent_->value()) : std::nullopt;
  plan.return_pass = return_pass_->isChecked();
  return plan;
}

}  // namespace plumbline
