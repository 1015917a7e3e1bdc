#pragma once

#include "core/foundation/base/progress.h"
#include "core/rooms/cart/cart_tracker.h"

namespace plumbline {

struct ClosedPath {
  std::vector<PlanPose> map_from_keyframe;
  std::size_t loop_links = 0;  ///< between different visits to a place
};

/// Graph SLAM: finds where the path returns to a place, and adjusts all keyframes and lines together. Throws
/// an Error if the adjustment fails.
ClosedPath closeLoops(const std::vector<Keyframe>& keyframes, const Progress& progress = {});

}  // namespace plumbline
