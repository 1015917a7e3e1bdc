#pragma once

#include <vector>

#include "core/foundation/sensors/measurements.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/foundation/sensors/sweep.h"

namespace plumbline {

/// Where each sensor sits on the rig, and how good it is.
struct RigGeometry {
  Pose base_from_lidar;
  Pose base_from_imu;
  Pose base_from_rangefinder;
  Pose base_from_odometer;
  SensorNoise lidar_noise;
  SensorNoise imu_noise;
  SensorNoise rangefinder_noise;
  double radius_m = 0;
  LidarCorrection lidar_correction;
  ImuCorrection imu_correction;
};

struct Reading {
  Time time;
  double value = 0;
};

struct LidarLog {
  std::string name;
  Pose base_from_lidar;
  std::vector<Sweep> sweeps;
};

/// What the estimators read: one stream of each kind, finite, in strictly ascending time.
struct SensorLog {
  RigGeometry rig;
  std::vector<Sweep> sweeps;
  std::vector<ImuSample> imu;
  std::vector<Reading> ranges;
  std::vector<Reading> cable_paid_out;
  std::vector<OdometrySample> odometry;
  std::vector<LidarLog> slanted_lidars;
};

/// The rangefinder's distance, unless it reports none (0, NaN, either infinity, or outside its span).
inline std::optional<double> usableRange(const RangeSample& sample) {
  const bool too_far = sample.range_max > sample.range_min && sample.range >= sample.range_max;
  if (!(sample.range > 0 && sample.range < 1000) || sample.range < sample.range_min || too_far)
    return std::nullopt;
  return sample.range;
}

}  // namespace plumbline
