#pragma once

#include "core/base/bytes.h"
#include "core/base/progress.h"
#include "core/geometry/trajectory.h"
#include "core/sensors/sensor_log.h"

namespace plumbline {

/// The level lidar's view from above: black where beams ended, white where they passed, grey where none came.
struct FloorPlan {
  Vector2 top_left = Vector2::Zero();  ///< the outer corner of the first pixel
  double cell = 0;
  Bytes png;

  [[nodiscard]] Vector2 pixelOf(const Vector2& place) const {
    return Vector2(place.x() - top_left.x(), top_left.y() - place.y()) / cell;
  }
  [[nodiscard]] Vector2 placeOf(const Vector2& pixel) const {
    return top_left + cell * Vector2(pixel.x(), -pixel.y());
  }
};

constexpr std::uint8_t kUnseenGrey = 215;

FloorPlan drawFloorPlan(const LidarLog& lidar, const Trajectory& map_from_lidar,
                        const Eigen::AlignedBox2d& area, const Progress& progress = {});

/// The sweeps between which the lidar moved by `distance`, or turned by as many radians.
std::vector<std::size_t> sweepsApart(const std::vector<Sweep>& sweeps, const Trajectory& map_from_lidar,
                                     double distance);

}  // namespace plumbline
