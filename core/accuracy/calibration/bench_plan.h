#pragma once

#include "core/accuracy/calibration/calibration_kind.h"
#include "core/foundation/base/files.h"
#include "core/foundation/sensors/measurements.h"
#include "core/survey/inspection/profile_files.h"

namespace plumbline {

/// A recording for a calibration, in which no hoist takes part.
struct BenchPlan {
  Path session;
  CalibrationKind kind = CalibrationKind::kLidar;
  RigFile rig;
  std::string sensor;  ///< the camera, if one is needed
  Duration length{};
  std::function<void(const Image&)> show_photo{};
};

}  // namespace plumbline
