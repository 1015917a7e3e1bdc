#pragma once

#include <optional>
#include <span>

#include "core/foundation/geometry/plan_pose.h"

namespace plumbline {

struct SearchWindow {
  PlanPose centre;
  double distance = 0;
  double angle = 0;
};

struct FoundPlace {
  PlanPose pose;
  double score = 0;     ///< from 0 to 1, when every point lies on the map
  bool unique = false;  ///< no other place in the window comes close to it
};

/// The pose within `window` that lays `scan` best on `map`, to a decimetre, by branch and bound (Hess et al.
/// 2016). Nothing if it scores less than `least_score`.
std::optional<FoundPlace> searchForPlace(std::span<const Vector2> map, std::span<const Vector2> scan,
                                         const SearchWindow& window, double least_score);

}  // namespace plumbline
