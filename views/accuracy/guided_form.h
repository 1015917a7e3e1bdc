#pragma once

#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLayout>
#include <QVBoxLayout>

namespace plumbline {

/// A choice of task and its advice, above the task's fields.
/// The advice stays out of `fields`: beside wrapped text, Qt 6.4 gives a form's hidden rows the places of
/// shown ones.
inline QLayout* guidedForm(const QString& label, QComboBox& choice, QLabel& advice, QFormLayout& fields) {
  auto* head = new QFormLayout;
  head->addRow(label, &choice);
  auto* layout = new QVBoxLayout;
  layout->addLayout(head);
  layout->addWidget(&advice);
  layout->addLayout(&fields);
  return layout;
}

}  // namespace plumbline
