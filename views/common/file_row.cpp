#include "views/common/file_row.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>

#include "core/foundation/base/builtin.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/survey/inspection/profile_files.h"
#include "views/common/result_wording.h"
#include "views/common/shown.h"

namespace plumbline {

QLineEdit* addFileRow(QFormLayout& form, const QString& label, const std::function<QString()>& browse) {
  auto* name = new QLineEdit;
  auto* button = new QPushButton(shown(Text::tr("Browse…")));
  button->setAutoDefault(false);
  QObject::connect(button, &QPushButton::clicked, name, [name, browse] {
    if (const QString chosen = browse(); !chosen.isEmpty()) name->setText(chosen);
  });
  auto* row = new QHBoxLayout;
  row->addWidget(name);
  row->addWidget(button);
  form.addRow(label, row);
  return name;
}

QLineEdit* addRigRows(QFormLayout& form) {
  auto* builtin = new QComboBox;
  builtin->setObjectName("builtin_rig");
  builtin->addItem(shown(Text::tr("As the profile below says")));
  for (const auto& [name, rig] : builtinRigFiles())
    builtin->addItem(shown(profileText(rig.profile.name)), QString::fromStdString(name));
  form.addRow(shown(Text::tr("Rig:")), builtin);
  form.labelForField(builtin)->setMinimumWidth(kRigLabelWidth);
  QLineEdit* file = addYamlRow(form, shown(Text::tr("Rig profile:")));
  QObject::connect(builtin, &QComboBox::activated, file,
                   [builtin, file] { file->setText(builtin->currentData().toString()); });
  QObject::connect(file, &QLineEdit::textChanged, builtin, [builtin](const QString& name) {
    builtin->setCurrentIndex(std::max(0, builtin->findData(name)));
  });
  return file;
}

QLineEdit* addYamlRow(QFormLayout& form, const QString& label) {
  return addFileRow(form, label, [&form] {
    return QFileDialog::getOpenFileName(form.parentWidget(), {}, {},
                                        shown(Text::tr("YAML files (*.yaml *.yml);;All files (*)")));
  });
}

}  // namespace plumbline
