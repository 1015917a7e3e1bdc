#pragma once

#include "core/shaft/path/height_adjustment.h"
#include "core/shaft/path/wall_tracking.h"

namespace plumbline {

/// The lidar's height against time: from the pit floor if that was seen, and otherwise from its lowest place.
Series lidarHeight(const HeightProfile& heights, const InertialTrack& track, const RigGeometry& rig);

/// The inertial track carries the lidar from each fix to the next; the fixes take out its drift.
Trajectory joinTrack(const InertialTrack& track, const std::vector<WallFix>& fixes,
                     const std::array<Series, 2>& path, const Series& height, double wall_angle);

/// The filter's poses at 30 Hz, low-passed at 1 Hz.
Trajectory smoothedFilterPath(const InertialTrack& track, double wall_angle);

}  // namespace plumbline
