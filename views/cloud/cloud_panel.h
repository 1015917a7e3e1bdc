#pragma once

#include <QWidget>

#include "views/common/notebook.h"

class QComboBox;
class QDoubleSpinBox;

namespace plumbline {

class CloudView;
class Legend;
struct Inspection;

/// The 3D view with its controls and legend, or the reason why there is none.
class CloudPanel : public QWidget {
  Q_OBJECT
 public:
  explicit CloudPanel(Notebook& notebook, QWidget* parent = nullptr);
  void setInspection(const std::shared_ptr<const Inspection>& inspection);

 private:
  QLayout* makeControls();
  QLayout* makeClipping();
  void applyColouring();

  std::shared_ptr<const Inspection> inspection_;
  CloudView* view_ = nullptr;
  QComboBox* colouring_ = nullptr;
  QDoubleSpinBox* lowest_ = nullptr;
  QDoubleSpinBox* highest_ = nullptr;
  Legend* legend_ = nullptr;
};

}  // namespace plumbline
