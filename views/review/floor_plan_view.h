#pragma once

#include "views/common/picture_view.h"
#include "views/plots/floor_plan_picture.h"

namespace plumbline {

/// A map from above. What is picked in it lies at the level lidar's height.
class FloorPlanView : public PictureView {
  Q_OBJECT

 public:
  using PictureView::PictureView;

  void setRoom(std::shared_ptr<const MappedRoom> room);
  [[nodiscard]] std::optional<QPointF> project(const Vector3& point) const override;

 protected:
  [[nodiscard]] bool hasPicture() const override { return room_ != nullptr; }
  [[nodiscard]] std::optional<Vector3> surfaceAt(const QPointF& position) const override;
  void paintPicture(QPainter& painter) override;
  void drag(const QPointF& by, Qt::MouseButtons buttons) override;
  void zoom(double factor, const QPointF& about) override;
  void followSelection() override;

 private:
  [[nodiscard]] QTransform toScreen() const { return FloorPlanPicture::fitting(part_, rect()); }

  std::shared_ptr<const MappedRoom> room_;
  std::optional<FloorPlanPicture> picture_;
  QRectF part_;
};

}  // namespace plumbline
