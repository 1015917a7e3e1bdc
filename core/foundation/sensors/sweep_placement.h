#pragma once

#include <vector>

#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/sweep.h"

namespace plumbline {

/// Puts each beam of a sweep where the lidar's pose at that beam's own instant says.
std::vector<Vector3> placeSweep(const Sweep& sweep, BeamOrder order, const Trajectory& world_from_lidar);

/// The sweeps between which the lidar moved by `distance`, or turned by as many radians.
std::vector<std::size_t> sweepsApart(const std::vector<Sweep>& sweeps, const Trajectory& world_from_lidar,
                                     double distance);

/// Points in plan, relative to `origin` and then turned by `turn`.
std::vector<Vector2> planOf(const std::vector<Vector3>& points, const Vector3& origin, double turn = 0);

}  // namespace plumbline
