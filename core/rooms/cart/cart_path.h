#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/space_log.h"
#include "core/rooms/cart/cart_tracker.h"
#include "core/rooms/plan/space_path.h"

namespace plumbline {

/// A pose at the start of each sweep of the level lidar, on a flat floor. Throws an Error if the sweeps are
/// empty.
SpacePath estimateCartPath(const SpaceLog& log, const CartOptions& options, const Progress& progress = {});

}  // namespace plumbline
