#pragma once

#include "core/foundation/base/files.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

// Figures from public data of real cameras and IMUs.

struct RecoveredCalibration {
  double scale_error = 0;  ///< relative
  double gyro_bias_error = 0;
};

/// EuRoC V1_02's IMU, with its true poses at 20 Hz, given 5 mm and 0.2 degrees of noise and shrunk by
/// `scale`.
RecoveredCalibration recoverOnEuroc(double scale);
/// The farthest that the path in `trajectory` gets from its start.
double farthestFromStart(const Path& trajectory);
/// The ATE of a path of the 50 depth frames, against the poses that come with them.
double depthFramesError(const Path& trajectory);

}  // namespace plumbline
