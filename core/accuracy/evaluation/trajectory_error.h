#pragma once

#include "core/accuracy/evaluation/alignment.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/foundation/geometry/trajectory.h"

namespace plumbline {

/// Absolute trajectory error, and relative pose error over one second, as the TUM RGB-D benchmark defines
/// them (Sturm et al., 2012).
Evaluation evaluateTrajectory(const Trajectory& measured, const Trajectory& reference, Alignment alignment);

}  // namespace plumbline
