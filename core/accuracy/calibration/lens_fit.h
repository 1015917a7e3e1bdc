#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/accuracy/calibration/checkerboard.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// OpenCV's calibration from views of a flat board (for a pinhole, Zhang, 2000), and then least squares on
/// the reprojection errors for the covariance. A view that OpenCV's solver cannot take, or that fits far
/// worse than the rest, is named and dropped.
Calibration calibrateLens(BoardViews found, const Checkerboard& board, LensModel model,
                          const SensorProfile& camera, const Progress& progress = {});

}  // namespace plumbline
