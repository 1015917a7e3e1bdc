#pragma once

#include <QPushButton>
#include <QWidget>

#include "views/common/notebook.h"

namespace plumbline {

struct Inspection;
class TableView;

/// Lists the obstructions, with a button for each role that the chosen ones can be given.
class ObstructionsPanel : public QWidget {
  Q_OBJECT
 public:
  explicit ObstructionsPanel(Notebook& notebook, QWidget* parent = nullptr);

  void setInspection(std::shared_ptr<const Inspection> inspection);
  /// The same obstructions in other roles: what is chosen stays so.
  void revise(std::shared_ptr<const Inspection> inspection);

 private:
  [[nodiscard]] std::vector<const Obstruction*> chosen() const;
  void giveRole(Role role);
  void followSelection();
  void showRoles();

  Notebook& notebook_;
  std::shared_ptr<const Inspection> inspection_;
  TableView* table_;
  std::vector<QPushButton*> buttons_;
};

}  // namespace plumbline
