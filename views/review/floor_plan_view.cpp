#include "views/review/floor_plan_view.h"

namespace plumbline {

void FloorPlanView::setRoom(std::shared_ptr<const MappedRoom> room) {
  room_ = std::move(room);
  part_ = picture_.emplace(*room_).bounds();
  update();
}

std::optional<QPointF> FloorPlanView::project(const Vector3& point) const {
  return toScreen().map(QPointF(point.x(), point.y()));
}

std::optional<Vector3> FloorPlanView::surfaceAt(const QPointF& position) const {
  const QPointF place = toScreen().inverted().map(position);
  return picture_->bounds().contains(place) ? std::optional(Vector3(place.x(), place.y(), room_->plan.height))
                                            : std::nullopt;
}

void FloorPlanView::paintPicture(QPainter& painter) {
  picture_->paint(painter, rect(), toScreen());
}

void FloorPlanView::drag(const QPointF& by, Qt::MouseButtons /*buttons*/) {
  part_.translate(QPointF(-by.x(), by.y()) / toScreen().m11());
}

void FloorPlanView::zoom(double factor, const QPointF& about) {
  const double width = std::clamp(part_.width() / factor, 1.0, 2 * picture_->bounds().width() + 1);
  const double share = width / std::max(1.0, part_.width());
  const QPointF pivot = toScreen().inverted().map(about);
  part_ = {pivot + share * (part_.topLeft() - pivot), share * part_.size()};
}

void FloorPlanView::followSelection() {
  if (const std::optional<Vector3>& point = selection().point(); point && !shows(*point))
    part_.moveCenter({point->x(), point->y()});
}

}  // namespace plumbline
