#pragma once

#include <QLabel>
#include <QWidget>

#include "core/foundation/results/shaft_result.h"
#include "views/common/notebook.h"

namespace plumbline {

class TableView;

/// What each headline ± is made of and what would shrink it, above the references.
class UncertaintyPanel : public QWidget {
  Q_OBJECT
 public:
  explicit UncertaintyPanel(Notebook& notebook, QWidget* parent = nullptr);

  void setResult(const ShaftResult& result);

 Q_SIGNALS:
  void referencesWanted();

 private:
  TableView* budgets_;
  QLabel* floor_;
  TableView* references_;
};

}  // namespace plumbline
