#pragma once

#include "core/base/files.h"
#include "core/calibration/calibration_kind.h"
#include "core/sensors/measurements.h"

namespace plumbline {

/// A recording for a calibration, in which no hoist takes part.
struct BenchPlan {
  Path session;
  CalibrationKind kind = CalibrationKind::kLidar;
  std::string rig_yaml;
  std::string sensor;  ///< the camera, if one is needed
  Duration length{};
  std::function<void(const Image&)> show_photo{};
};

}  // namespace plumbline
