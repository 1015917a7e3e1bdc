#pragma once

#include "core/foundation/base/progress.h"
#include "core/shaft/path/sideways_fit.h"
#include "core/shaft/path/wall_tracking.h"

namespace plumbline {

/// Places a cable-hung rig in relation to the plumb line, or refuses if it did not swing freely.
SidewaysFit fitToPlumbLine(const std::vector<WallFix>& fixes, const InertialTrack& track,
                           const Series& lidar_height, double rig_radius, const Progress& progress);

}  // namespace plumbline
