#pragma once

#include "views/common/notebook.h"

class QWidget;

namespace plumbline {

/// Lets the user rename, add and remove the session's kinds of defect. It does not block.
void editCatalogue(Notebook& notebook, QWidget* parent);

}  // namespace plumbline
