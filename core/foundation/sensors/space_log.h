#pragma once

#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/sensor_log.h"

namespace plumbline {

/// What the estimators of a space read. The body frame is the rig's base frame, with z roughly up.
struct SpaceLog {
  std::vector<LidarLog> lidars;  ///< the most level one first
  Pose base_from_imu;
  std::vector<ImuSample> imu;
  Trajectory odometry_from_base;
};

}  // namespace plumbline
