#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/accuracy/calibration/calibration_kind.h"
#include "core/accuracy/calibration/camera_to_lidar.h"
#include "core/accuracy/calibration/checkerboard.h"
#include "core/foundation/base/files.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/results/shaft_result.h"
#include "core/survey/inspection/profile_files.h"

namespace plumbline {

/// Each kind reads only what it needs.
struct CalibrationRequest {
  CalibrationKind kind = CalibrationKind::kLidar;
  Path input{};
  RigFile rig = defaultRig();
  std::string sensor{};  ///< a frame of the profile; empty for the first of its kind
  std::optional<double> rate_hz{};
  DesignSize room{};
  double width = 0;
  Checkerboard board{};
  LensModel lens = LensModel::kFisheye;
  Path photos{};  ///< of markers, or in place of the recording's photograph
  std::vector<PickedPair> pairs{};
};

/// For the window and the command line alike. It changes no file.
Calibration calibrate(const CalibrationRequest& request, const Progress& progress = {});
PickingScene loadPickingScene(const CalibrationRequest& request);

}  // namespace plumbline
