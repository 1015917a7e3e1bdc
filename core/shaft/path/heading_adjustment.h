#pragma once

#include <vector>

#include "core/foundation/base/statistics.h"
#include "core/shaft/path/wall_tracking.h"

namespace plumbline {

struct WallTurns {
  std::vector<double> at_fix;  ///< how far the walls are turned there from their mean direction
  Measured twist;              ///< the trend of that turn, in radians per metre
  double corner_sigma = 0;     ///< uncertainty of the turn at the shaft's ends
};

/// The lidar sees the rig's heading less the walls' turn. The gyro, which drifts, tells the two apart, in one
/// linear least-squares problem over its drift in time and their turn in height.
/// Throws an Error if gyro and lidar disagree on how the rig turned.
WallTurns separateTwist(const std::vector<WallFix>& fixes, const InertialTrack& track,
                        const SensorNoise& imu);

}  // namespace plumbline
