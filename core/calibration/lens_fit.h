#pragma once

#include "core/base/progress.h"
#include "core/calibration/calibration.h"
#include "core/calibration/checkerboard.h"
#include "core/sensors/rig_profile.h"

namespace plumbline {

/// A view that OpenCV's solver cannot take, or that fits far worse than the rest, is named and dropped.
Calibration calibrateLens(BoardViews found, const Checkerboard& board, LensModel model,
                          const SensorProfile& camera, const Progress& progress = {});

}  // namespace plumbline
