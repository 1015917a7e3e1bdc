#pragma once

#include <QToolBar>

#include "views/common/notebook.h"

namespace plumbline {

/// Chooses what a click in a view does.
class MarkingTools : public QToolBar {
  Q_OBJECT
 public:
  explicit MarkingTools(Notebook& notebook, QWidget* parent = nullptr);
};

}  // namespace plumbline
