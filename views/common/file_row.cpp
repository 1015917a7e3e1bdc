#include "views/common/file_row.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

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

QLineEdit* addYamlRow(QFormLayout& form, const QString& label) {
  return addFileRow(form, label, [&form] {
    return QFileDialog::getOpenFileName(form.parentWidget(), {}, {},
                                        shown(Text::tr("YAML files (*.yaml *.yml);;All files (*)")));
  });
}

}  // namespace plumbline
