#pragma once

#include <QWidget>
#include <functional>

class QComboBox;
class QDoubleSpinBox;

namespace plumbline {

class CloudCanvas;
class CloudView;
class Legend;

/// The 3D view with its controls and legend, or the reason why there is none.
class CloudPanel : public QWidget {
  Q_OBJECT
 public:
  /// `make_view` is called once, unless the display cannot show 3D.
  explicit CloudPanel(const std::function<CloudView*(CloudCanvas&)>& make_view, QWidget* parent = nullptr);

 private:
  QLayout* makeControls();
  QLayout* makeClipping();
  void followCloud();
  void applyColouring();

  bool deviations_came_first_ = true;  ///< of the cloud before
  CloudView* view_ = nullptr;
  QComboBox* colouring_ = nullptr;
  QDoubleSpinBox* lowest_ = nullptr;
  QDoubleSpinBox* highest_ = nullptr;
  Legend* legend_ = nullptr;
};

}  // namespace plumbline
