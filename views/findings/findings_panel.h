#pragma once

#include <QWidget>

#include "views/common/notebook.h"

class QComboBox;
class QLineEdit;
class QSortFilterProxyModel;
class QStandardItemModel;
class QTableView;

namespace plumbline {

struct Inspection;

/// The list of findings and suggestions, beside the editor of the selected one.
class FindingsPanel : public QWidget {
  Q_OBJECT
 public:
  explicit FindingsPanel(Notebook& notebook, QWidget* parent = nullptr);
  void setInspection(std::shared_ptr<const Inspection> inspection);

 private:
  QLayout* makeControls();
  void fill();
  void followSelection();
  void choose(int row);
  void decide(FindingStatus status);
  [[nodiscard]] std::int64_t idAt(int row) const;

  Notebook& notebook_;
  std::shared_ptr<const Inspection> inspection_;
  QStandardItemModel* rows_;
  QSortFilterProxyModel* shown_rows_;
  QTableView* table_;
  QComboBox* statuses_;
  QList<QAction*> decisions_;
  bool following_ = false;
};

}  // namespace plumbline
