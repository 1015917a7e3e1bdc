#pragma once

#include "views/walls/walls_view.h"

class QComboBox;
class QScrollBar;

namespace plumbline {

class Legend;

class WallsPanel : public QWidget {
  Q_OBJECT
 public:
  explicit WallsPanel(Notebook& notebook, QWidget* parent = nullptr);
  void setInspection(const std::shared_ptr<const Inspection>& inspection);

 private:
  WallsView* view_;
  QComboBox* look_;
  QScrollBar* bar_;
  Legend* legend_;
};

}  // namespace plumbline
