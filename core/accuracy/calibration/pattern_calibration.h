#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"

namespace plumbline {

/// The errors of `lidar` that go with range, incidence and angle, as a scan finds them by itself. Any pattern
/// that the profile has is set aside first. The scale is not found, and so not vouched for.
Calibration calibrateLidarPattern(const Recording& recording, const RecordedStream& scans,
                                  const RigProfile& rig, const SensorProfile& lidar,
                                  const Progress& progress = {});

SensorEdit givingPattern(const SensorProfile& lidar, const LidarPattern& pattern);

}  // namespace plumbline
