#pragma once

#include <QWidget>

#include "views/common/notebook.h"
#include "views/findings/finding_wording.h"

class QComboBox;
class QLineEdit;
class QSortFilterProxyModel;
class QStandardItemModel;
class QTableView;

namespace plumbline {

/// The list of findings and suggestions, beside the editor of the selected one.
class FindingsPanel : public QWidget {
  Q_OBJECT
 public:
  explicit FindingsPanel(Notebook& notebook, QWidget* parent = nullptr);

  enum class Places : std::uint8_t { kByWallAndLanding, kInPlan };
  using Describer = std::function<FindingWording(const Finding&, const Notes&)>;
  /// The list is empty until it is told how to word a finding.
  void describeBy(Places places, Describer describe);

 private:
  QLayout* makeControls();
  void fill();
  void followSelection();
  void choose(int row);
  void decide(FindingStatus status);
  [[nodiscard]] std::int64_t idAt(int row) const;

  Notebook& notebook_;
  Describer describe_;
  QStandardItemModel* rows_;
  QSortFilterProxyModel* shown_rows_;
  QTableView* table_;
  QComboBox* statuses_;
  QList<QAction*> decisions_;
  bool following_ = false;
};

}  // namespace plumbline
