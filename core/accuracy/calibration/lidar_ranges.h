#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/results/result.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// Range scale, range offset and angle scale from several stations in a room whose size was taped.
Calibration calibrateLidar(const RecordedStream& scans, const SensorProfile& lidar, const DesignSize& room,
                           const Progress& progress = {});

/// Holds the calibrated lidar against one taped distance between opposite walls.
Calibration checkLidarScale(const RecordedStream& scans, const SensorProfile& lidar, double taped);

}  // namespace plumbline
