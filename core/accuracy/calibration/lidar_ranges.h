#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/results/shaft_result.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// Range scale, range offset and angle scale from several stations in a room whose size was taped. The
/// sensor model is that of Karam et al. (2019), equations 6 and 7. One robust least-squares problem finds it
/// with the stations' poses and each wall's skew and bow.
Calibration calibrateLidar(const RecordedStream& scans, const SensorProfile& lidar, const DesignSize& room,
                           const Progress& progress = {});

/// Holds the calibrated lidar against one taped distance between opposite walls.
Calibration checkLidarScale(const RecordedStream& scans, const SensorProfile& lidar, double taped);

}  // namespace plumbline
