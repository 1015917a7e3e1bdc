#pragma once

#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/sensor_log.h"
#include "core/shaft/walls/shaft_shape.h"

namespace plumbline {

/// Adds what slanted lidars see off the walls: ledges, their undersides, and the floor. The walls stay the
/// level lidar's alone, since the rig's tilt moves a point that lies metres above or below it by millimetres.
void addSlantedPoints(Cloud& cloud, const ShaftShape& shape, const std::vector<LidarLog>& lidars,
                      const Trajectory& shaft_from_base, BeamOrder order);

}  // namespace plumbline
