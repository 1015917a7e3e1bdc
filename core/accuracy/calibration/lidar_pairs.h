#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

struct PairedLidar {
  const SensorProfile* profile = nullptr;
  const RecordedStream* scans = nullptr;
  Pose first_from_lidar;  ///< good to about 3 cm and 3 degrees
};

/// Places each further lidar in relation to the first, so that their lines on one wall lie in one plane, and
/// planes that are nearly square to each other are square. These are the coplanarity and perpendicularity
/// constraints of Karam et al. (2019), section 5.2, solved by robust least squares.
Calibration registerLidars(const std::vector<PairedLidar>& lidars, const Progress& progress = {});

}  // namespace plumbline
