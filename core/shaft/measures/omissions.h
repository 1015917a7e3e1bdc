#pragma once

#include "core/foundation/results/result.h"

namespace plumbline {

/// A rig cannot be lowered onto the pit floor, so the shaft counts as covered from here up.
constexpr double kLowestReachable = 1.5;

/// Adds a warning for each part of the shaft that was not measured, or not as a plain wall.
void warnOfOmissions(InspectionResult& result, double scan_spacing);

}  // namespace plumbline
