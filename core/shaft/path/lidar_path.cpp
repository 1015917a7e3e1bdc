#include "core/shaft/path/lidar_path.h"

#include <algorithm>

#include "core/estimation/solvers/butterworth.h"

namespace plumbline {

Series lidarHeight(const HeightProfile& heights, const InertialTrack& track, const RigGeometry& rig) {
  const Time start = track.filteredLidar().front().time;
  const Vector3 imu_to_lidar = rig.base_from_lidar.translation - rig.base_from_imu.translation;
  Series height = heights.imu_height;
  for (std::size_t i = 0; i < height.values.size(); ++i) {
    height.values[i] += (track.worldFromBase(start + fromSeconds(height.seconds[i])) * imu_to_lidar).z();
  }
  if (!heights.from_pit_floor) {
    const double lowest = std::ranges::min(height.values);
    for (double& value : height.values) value -= lowest;
  }
  return height;
}

Trajectory joinTrack(const InertialTrack& track, const std::vector<WallFix>& fixes,
                     const std::array<Series, 2>& path, const Series& height, double wall_angle) {
  const Time start = track.driftingLidar().front().time;
  const auto drifting_place = [&](const Pose& pose) {
    return rotated(pose.translation.head<2>(), -wall_angle);
  };
  Series gyro_turn;
  for (const WallFix& fix : fixes) gyro_turn.add(fix.seconds, fix.heading_correction);
  std::array<Series, 2> shift = path;
  for (std::size_t i = 0; i < path[0].seconds.size(); ++i) {
    const Vector2 drifted =
        drifting_place(poseAt(track.driftingLidar(), start + fromSeconds(path[0].seconds[i])));
    for (const int axis : {0, 1}) shift[axis].values[i] -= drifted[axis];
  }
  Trajectory joined;
  for (const auto& [time, pose] : track.driftingLidar()) {
    const double seconds = track.secondsOf(time);
    const Vector2 place = drifting_place(pose) + Vector2(shift[0].at(seconds), shift[1].at(seconds));
    joined.push_back(
        {time,
         {aboutVertical(gyro_turn.at(seconds)) * pose.rotation, {place.x(), place.y(), height.at(seconds)}}});
  }
  return joined;
}

Trajectory smoothedFilterPath(const InertialTrack& track, double wall_angle) {
  constexpr double kSampleHz = 30;
  constexpr double kCutoffHz = 1;
  const Pose survey_from_world{aboutVertical(-wall_angle)};
  Trajectory path;
  for (int i = 0; i / kSampleHz < track.duration() + 1 / kSampleHz; ++i) {
    const Time time = track.filteredLidar().front().time + fromSeconds(i / kSampleHz);
    path.push_back({time, survey_from_world * poseAt(track.filteredLidar(), time)});
  }
  for (int channel = 0; channel < 7; ++channel) {
    const auto value = [&](TimedPose& node) -> double& {
      return channel < 3 ? node.pose.translation[channel] : node.pose.rotation.coeffs()[channel - 3];
    };
    std::vector<double> samples;
    for (TimedPose& node : path) samples.push_back(value(node));
    samples = zeroPhaseLowPass(std::move(samples), kCutoffHz, kSampleHz);
    for (std::size_t i = 0; i < path.size(); ++i) value(path[i]) = samples[i];
  }
  for (TimedPose& node : path) node.pose.rotation.normalize();
  return path;
}

}  // namespace plumbline
