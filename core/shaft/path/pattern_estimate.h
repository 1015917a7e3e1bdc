#pragma once

#include "core/foundation/sensors/lidar_pattern.h"
#include "core/shaft/path/wall_tracking.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

struct PatternEstimate {
  LidarPattern pattern;
  double rms = 0;  ///< by which it bends the walls
  bool is_significant = false;
  /// What may still be wrong with sizes: once it is taken out if it is significant, and otherwise as they
  /// are.
  std::vector<SizeMode> size_modes;
};

/// Self-calibration. A lidar's errors turn and swing with the rig, while a wall's shape stays, so linear
/// least squares can part the two. Each wall of each sweep has a free line, and each wall a bow of its own
/// that changes along the shaft. Priors hold what the rig's motion leaves unobservable.
PatternEstimate estimateLidarPattern(const std::vector<SweepOnWalls>& sweeps);

}  // namespace plumbline
