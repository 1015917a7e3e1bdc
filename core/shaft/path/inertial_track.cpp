#include "core/shaft/path/inertial_track.h"

#include <algorithm>

#include "core/foundation/base/statistics.h"

namespace plumbline {

double Series::at(double when) const {
  return interpolate(seconds, values, when);
}

InertialTrack::InertialTrack(const std::vector<OnlineState>& states, const RigGeometry& rig)
    : start_(states.front().time), lidar_from_base_(rig.base_from_lidar.rotation.conjugate()) {
  const Vector3 imu_to_lidar = rig.base_from_lidar.translation - rig.base_from_imu.translation;
  Vector3 travelled = Vector3::Zero();
  const OnlineState* previous = &states.front();
  for (const OnlineState& state : states) {
    travelled += (previous->imu_velocity + state.imu_velocity) / 2 * toSeconds(state.time - previous->time);
    previous = &state;

    const double seconds = secondsOf(state.time);
    const double gyro_heading = state.gyro_heading - states.back().gyro_drift * seconds;
    const Pose filtered = state.world_from_base * rig.base_from_lidar;
    filtered_lidar_.push_back({state.time, filtered});
    drifting_lidar_.push_back({state.time,
                               {aboutVertical(gyro_heading - state.heading) * filtered.rotation,
                                travelled + state.world_from_base.rotation * imu_to_lidar}});
    gyro_heading_.add(seconds, gyro_heading);
    heading_correction_.add(seconds, state.heading - gyro_heading);
    if (state.upward_acceleration) {
      upward_acceleration_.add(seconds, *state.upward_acceleration);
    } else {
      silent_seconds_.push_back(seconds);
    }
  }
}

bool InertialTrack::covers(const Sweep& sweep) const {
  return sweep.start >= start_ && sweep.end() <= drifting_lidar_.back().time;
}

Rotation InertialTrack::worldFromBase(Time time) const {
  return poseAt(filtered_lidar_, time).rotation * lidar_from_base_;
}

double InertialTrack::turnRate(double seconds) const {
  constexpr double kHalfStep = 0.05;
  return (gyro_heading_.at(seconds + kHalfStep) - gyro_heading_.at(seconds - kHalfStep)) / (2 * kHalfStep);
}

bool InertialTrack::imuSilentWithin(double from_seconds, double to_seconds) const {
  constexpr double kMargin = 0.06;
  const auto next = std::lower_bound(silent_seconds_.begin(), silent_seconds_.end(), from_seconds - kMargin);
  return next != silent_seconds_.end() && *next <= to_seconds + kMargin;
}

}  // namespace plumbline
