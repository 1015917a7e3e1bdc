#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/results/error_budget.h"
#include "core/shaft/path/inertial_track.h"
#include "core/shaft/path/ledges.h"

namespace plumbline {

struct HeightProfile {
  Series imu_height;
  Series sigma;  ///< from noise alone
  /// Independent errors of one standard deviation each, the rangefinder's biases among them.
  std::vector<std::pair<ErrorCause, Series>> modes;
  bool from_pit_floor = true;  ///< otherwise the zero of height is arbitrary
  double ranges_used = 0;      ///< share of the rangefinder's readings
  Warnings warnings;
};

/// Height against time, by iteratively reweighted least squares over the accelerometer, the rangefinder, the
/// hoist's encoder, odometry and the ledges that slanted lidars saw, each with its own bias and scale. An
/// encoder or odometer that contradicts the rangefinder is left out, with a warning.
HeightProfile adjustHeight(const SensorLog& log, const InertialTrack& track,
                           const std::vector<LedgeSighting>& ledges, const Progress& progress);

}  // namespace plumbline
