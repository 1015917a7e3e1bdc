#pragma once

#include "core/geometry/trajectory.h"
#include "core/mapping/cloud.h"
#include "core/mapping/shaft_shape.h"
#include "core/sensors/sensor_log.h"

namespace plumbline {

/// Adds what slanted lidars see off the walls: ledges, their undersides, and the floor. The walls stay the
/// level lidar's alone, since the rig's tilt moves a point that lies metres above or below it by millimetres.
void addSlantedPoints(Cloud& cloud, const ShaftShape& shape, const std::vector<LidarLog>& lidars,
                      const Trajectory& shaft_from_base, BeamOrder order);

}  // namespace plumbline
