#pragma once

#include <QWidget>

#include "views/common/notebook.h"

class QComboBox;
class QLineEdit;
class QPlainTextEdit;

namespace plumbline {

/// The selected finding's details. Every change goes to the notebook at once.
class FindingEditor : public QWidget {
  Q_OBJECT
 public:
  explicit FindingEditor(Notebook& notebook, QWidget* parent = nullptr);

 private:
  void refresh();
  void edit(const QString& what, const std::function<void(Finding&)>& change, bool typing = false);
  void chooseKind(int index);

  Notebook& notebook_;
  QComboBox* kind_;
  QComboBox* severity_;
  QComboBox* trend_;
  QPlainTextEdit* note_;
  QLineEdit* action_;
  QLineEdit* author_;
  bool refreshing_ = false;
};

}  // namespace plumbline
