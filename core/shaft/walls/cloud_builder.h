#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/sweep.h"

namespace plumbline {

/// Places the `chosen` sweeps, beam by beam. A point that neither the next sweeps nor the next beams confirm
/// is left out.
Cloud buildCloud(const std::vector<Sweep>& sweeps, const std::vector<std::size_t>& chosen, BeamOrder order,
                 const Trajectory& world_from_lidar, const Progress& progress = {});

/// `new_from_old` may only turn about the vertical and shift in plan.
void moveInPlan(Cloud& cloud, const Pose& new_from_old);

/// Orders each slab at random, so that any leading part of it is an even sample: a level of detail.
void shuffleSlabs(Cloud& cloud);

}  // namespace plumbline
