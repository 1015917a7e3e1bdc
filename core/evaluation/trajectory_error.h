#pragma once

#include "core/evaluation/alignment.h"
#include "core/evaluation/evaluation.h"
#include "core/geometry/trajectory.h"

namespace plumbline {

/// Absolute trajectory error, and relative pose error over one second, as the TUM RGB-D benchmark defines
/// them.
Evaluation evaluateTrajectory(const Trajectory& measured, const Trajectory& reference, Alignment alignment);

}  // namespace plumbline
