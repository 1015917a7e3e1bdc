#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/base/units.h"
#include "core/shaft/path/sideways_fit.h"
#include "core/shaft/path/wall_tracking.h"

namespace plumbline {

/// Gusts imply a steady draught, which tilts the plumb line and looks exactly like lean. When the air's speed
/// gusts by a quarter, the mean drag is about twice its scatter. Steadier air hides more, so a quarter is
/// added. `draught` is that scatter, as an acceleration.
constexpr double steadyLeanSigma(double draught) {
  return 2.5 * draught / kGravity;
}

/// Places a cable-hung rig in relation to the plumb line, or refuses if it did not swing freely.
SidewaysFit fitToPlumbLine(const std::vector<WallFix>& all_fixes, const InertialTrack& track,
                           const Series& lidar_height, double rig_radius, const Progress& progress);

}  // namespace plumbline
