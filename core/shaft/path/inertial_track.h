#pragma once

#include <vector>

#include "core/shaft/path/online_estimator.h"

namespace plumbline {

/// A quantity sampled at ascending times, in seconds from the track's start.
struct Series {
  std::vector<double> seconds;
  std::vector<double> values;

  void add(double at, double value) {
    seconds.push_back(at);
    values.push_back(value);
  }
  [[nodiscard]] double at(double when) const;
};

/// The online estimate taken apart for the batch adjustment. What it knows well over a short time (tilt,
/// turning, velocity) is kept free of the jumps that its corrections made.
class InertialTrack {
 public:
  InertialTrack(const std::vector<OnlineState>& states, const RigGeometry& rig);

  [[nodiscard]] double secondsOf(Time time) const { return toSeconds(time - start_); }
  [[nodiscard]] double duration() const { return gyro_heading_.seconds.back(); }
  [[nodiscard]] bool covers(const Sweep& sweep) const;

  /// The lidar's pose by gyro heading and integrated velocity: right within a sweep, drifting beyond.
  [[nodiscard]] const Trajectory& driftingLidar() const { return drifting_lidar_; }

  /// The lidar's pose as the filter had it.
  [[nodiscard]] const Trajectory& filteredLidar() const { return filtered_lidar_; }

  /// Add this to the drifting heading to get the filter's.
  [[nodiscard]] const Series& headingCorrection() const { return heading_correction_; }
  [[nodiscard]] const Series& gyroHeading() const { return gyro_heading_; }
  [[nodiscard]] const Series& upwardAcceleration() const { return upward_acceleration_; }

  [[nodiscard]] Rotation worldFromBase(Time time) const;
  [[nodiscard]] double turnRate(double seconds) const;
  [[nodiscard]] bool imuSilentWithin(double from_seconds, double to_seconds) const;

 private:
  Time start_;
  Rotation lidar_from_base_;
  Trajectory drifting_lidar_;
  Trajectory filtered_lidar_;
  Series gyro_heading_;
  Series heading_correction_;
  Series upward_acceleration_;
  std::vector<double> silent_seconds_;
};

}  // namespace plumbline
