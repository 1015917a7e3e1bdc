#pragma once

#include "core/base/progress.h"
#include "core/cart/cart_tracker.h"
#include "core/sensors/space_log.h"
#include "core/space/space_path.h"

namespace plumbline {

/// A pose at the start of each sweep of the level lidar, on a flat floor. Throws an Error if the sweeps are
/// empty.
SpacePath estimateCartPath(const SpaceLog& log, const CartOptions& options, const Progress& progress = {});

}  // namespace plumbline
