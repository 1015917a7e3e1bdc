#pragma once

#include "core/rooms/plan/cuts.h"
#include "core/rooms/plan/space_path.h"

namespace plumbline {

/// Follows the rig, then adjusts its path, the planes and the lidars together (Karam et al. 2019). What it
/// finds of the lidars is applied to `log` and `cuts`. Throws an Error if the scans show no planes.
SpacePath estimateBackpackPath(SpaceLog& log, std::vector<Cut>& cuts, const Progress& progress = {});

}  // namespace plumbline
