#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/formats/imu_table.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// The accelerometer's gains, biases and misalignment under which it reads gravity in every position of rest:
/// the multi-position method, by least squares on the length of each position's mean reading.
Calibration calibrateImu(const ImuSeries& series, const SensorProfile& imu);

}  // namespace plumbline
