#pragma once

#include <QDialog>
#include <QImage>
#include <QPolygonF>
#include <QTransform>

#include "core/accuracy/calibration/camera_to_lidar.h"
class QLabel;

namespace plumbline {

class ZoomView;

/// Picks the same spots in a photograph and in a scan.
class PickingDialog : public QDialog {
  Q_OBJECT

 public:
  PickingDialog(const PickingScene& scene, const std::vector<PickedPair>& pairs, QWidget* parent = nullptr);

  [[nodiscard]] std::vector<PickedPair> pairs() const;
  [[nodiscard]] QPointF planPixelOf(const Vector2& in_scan) const {
    return plan_from_scan_.map(QPointF(in_scan.x(), in_scan.y()));
  }

 private:
  QImage drawPlan();
  void showPicks();

  std::vector<Vector2> scan_;
  QTransform plan_from_scan_;
  QPolygonF pixels_;
  std::vector<Vector2> places_;
  QLabel* prompt_;
  ZoomView* photo_;
  ZoomView* plan_;
};

}  // namespace plumbline
