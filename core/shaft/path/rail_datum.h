#pragma once

#include "core/shaft/path/sideways_fit.h"
#include "core/shaft/path/wall_tracking.h"

namespace plumbline {

/// A rig on the car keeps its place in relation to the guide rails. Refuses if the rig swung or turned.
SidewaysFit fitToRails(const std::vector<WallFix>& fixes, const InertialTrack& track);

}  // namespace plumbline
