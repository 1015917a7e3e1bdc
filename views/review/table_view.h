#pragma once

#include <QTableWidget>

#include "views/common/result_wording.h"
#include "views/common/selection.h"

namespace plumbline {

/// A read-only Table. Choosing a row that has a height moves the cursor there.
class TableView : public QTableWidget {
  Q_OBJECT

 public:
  explicit TableView(Selection& selection, QWidget* parent = nullptr);

  /// `when_empty` is shown in place of no rows.
  void setTable(Table table, const QString& when_empty = {});
  /// It is then as high as its rows, and does not scroll.
  void showEveryRow();

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void fitRows();

  Table table_;
};

}  // namespace plumbline
