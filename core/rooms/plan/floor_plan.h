#pragma once

#include "core/foundation/base/bytes.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/sensor_log.h"

namespace plumbline {

/// The level lidar's view from above: black where beams ended, white where they passed, grey where none came.
struct FloorPlan {
  Vector2 top_left = Vector2::Zero();  ///< the outer corner of the first pixel
  double cell = 0;
  double height = 0;  ///< of the lidar
  Bytes png;

  [[nodiscard]] Vector2 pixelOf(const Vector2& place) const {
    return Vector2(place.x() - top_left.x(), top_left.y() - place.y()) / cell;
  }
};

constexpr std::uint8_t kUnscannedGrey = 215;

FloorPlan drawFloorPlan(const LidarLog& lidar, const Trajectory& map_from_lidar,
                        const Eigen::AlignedBox2d& area, const Progress& progress = {});

}  // namespace plumbline
