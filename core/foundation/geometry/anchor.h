#pragma once

#include <algorithm>

#include "core/foundation/geometry/trajectory.h"

namespace plumbline {

/// What the user marks is stored as seen from here, so that it stays in place when the path is found anew.
inline const TimedPose& nodeNearestInHeight(const Trajectory& path, double height) {
  return *std::ranges::min_element(
      path, {}, [&](const TimedPose& node) { return std::abs(node.pose.translation.z() - height); });
}

}  // namespace plumbline
