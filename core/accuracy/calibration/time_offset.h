#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// What to add to the lidar's stamps so that the walls turn in step with the gyroscope. It minimises the
/// variance of the walls' direction after that turn is taken out, by successive parabolic interpolation.
Calibration calibrateTimeOffset(const RecordedStream& scans, const RecordedStream& samples,
                                const SensorProfile& lidar, const Rotation& lidar_from_imu,
                                const Progress& progress = {});

}  // namespace plumbline
