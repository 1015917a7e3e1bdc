#pragma once

#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/measurements.h"
#include "core/simulation/rig_motion.h"
#include "core/simulation/shaft_world.h"

// The shaft scanner's sensors, with their data sheets' noise and the faults seen in the field.

namespace plumbline {

/// RPLIDAR A2: noise that grows with range, lost beams, glare, and mixed returns at edges.
class LidarModel {
 public:
  static constexpr Duration kTurn = std::chrono::milliseconds(100);

  LidarModel(const SensorSpec& spec, std::uint64_t seed)
      : beams_(spec.beams), reversed_(spec.reverse_beams), flaws_(spec.lidar_flaws), random_(seed) {}

  /// One turn from `start`. `world_from_lidar` must cover it.
  LaserScan scan(const ShaftWorld& world, const Trajectory& world_from_lidar, Time start);

  /// One beam, at an angle from the lidar's x axis. Infinite if it is lost.
  float measure(const ShaftWorld& world, const Pose& world_from_lidar, double angle);

 private:
  double last_distance_ = 0;
  int beams_;
  bool reversed_;
  LidarFlaws flaws_;
  Random random_;
};

/// MTi-7: white noise on wandering biases, and an orientation whose tilt wanders and whose heading drifts.
class ImuModel {
 public:
  ImuModel(const SensorSpec& spec, std::uint64_t seed);

  /// From three evenly spaced poses of the IMU; the sample is at the middle one.
  ImuSample sample(const TimedPose& before, const TimedPose& now, const TimedPose& after, double period_s);

 private:
  Vector3 noise(double sigma) {
    return {random_.normal(sigma), random_.normal(sigma), random_.normal(sigma)};
  }

  bool reports_orientation_;
  Random random_;
  Vector3 gyro_bias_;
  Vector3 accel_bias_;
  std::array<Wander, 2> tilt_error_;
  double heading_error_;
};

/// TeraRanger Evo 60m, looking along its x axis at the pit floor, with short strays off the walls.
RangeSample measureRange(const TimedPose& world_from_rangefinder, const SensorSpec& spec, Random& random);

}  // namespace plumbline
