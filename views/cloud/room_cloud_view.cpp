#include "views/cloud/room_cloud_view.h"

#include <utility>

namespace plumbline {

void RoomCloudView::setRoom(const std::shared_ptr<const MappedRoom>& room) {
  constexpr double kDeviationScale = 0.03;
  // A ceiling would hide the rooms.
  constexpr double kBelowCeilings = 2.1;
  const RoomResult& result = room->result;
  awaits_size_ = !isVisible();
  setCloud({.cloud = {room, &room->cloud},
            .path = {room, &room->map_from_base},
            .heights = {result.lowest_height, result.highest_height},
            .plan = {Vector2(-result.map.size / 2), Vector2(result.map.size / 2)},
            .deviation_scale = kDeviationScale,
            .cut_off_at = result.map.has_floor ? std::optional(kBelowCeilings) : std::nullopt});
}

void RoomCloudView::showEvent(QShowEvent* /*event*/) {
  if (std::exchange(awaits_size_, false)) showView(StandardView::kWhole);
}

void RoomCloudView::fitCamera(ShaftCamera& camera, StandardView view, double across) const {
  camera.half_height =
      0.55 * across * std::max(1.0, static_cast<double>(height()) / std::max(1, width()) * 0.85);
  if (view < StandardView::kFront) camera.elevation = 55 * kDegree;
}

}  // namespace plumbline
