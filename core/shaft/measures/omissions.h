#pragma once

#include "core/foundation/results/shaft_result.h"

namespace plumbline {

/// A rig cannot be lowered onto the pit floor, so the shaft counts as covered from here up.
constexpr double kLowestReachable = 1.5;

/// Adds a warning for each part of the shaft that was not measured, or not as a plain wall.
void warnOfOmissions(ShaftResult& result, double scan_spacing);

}  // namespace plumbline
