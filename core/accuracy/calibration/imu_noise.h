#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/formats/imu_table.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// The overlapping Allan deviation of evenly spaced readings, against the averaging time in seconds.
ChartSeries allanDeviation(const std::vector<double>& readings, double rate_hz);

/// White noise and, from a long enough rest, the random walk of the biases, from a least-squares fit to the
/// logarithm of each axis's Allan deviation.
Calibration measureImuNoise(const ImuSeries& series, const SensorProfile& imu);

}  // namespace plumbline
