#include "core/engine/preparation/rig_geometry.h"

#include "core/foundation/sensors/frame_tree.h"

namespace plumbline {

RigGeometry resolveRigGeometry(const Recording& recording, const RigProfile& profile, ChosenStreams& streams,
                               Warnings& warnings) {
  const FrameTree tree = frameTreeOf(recording);
  const std::string& lidar_frame = streams.at(StreamKind::kLidar)->info.frame;
  const std::string base_frame = baseFrameOf(tree, profile, lidar_frame);
  const SensorProfile* lidar_profile = profile.find(StreamKind::kLidar, lidar_frame);

  RigGeometry rig;
  rig.radius_m = profile.radius_m;
  if (lidar_profile != nullptr) rig.lidar_correction = lidar_profile->lidar;
  if (const SensorProfile* imu = profile.find(StreamKind::kImu, streams.at(StreamKind::kImu)->info.frame))
    rig.imu_correction = imu->imu;
  std::vector<Text> from_profile;
  const auto place = [&](StreamKind kind) -> std::optional<Pose> {
    const std::string& frame = streams.at(kind)->info.frame;
    if (const auto recorded = tree.lookUp(base_frame, frame)) return recorded;
    const bool is_lidar = kind == StreamKind::kLidar;
    if (const auto by_lidar = tree.lookUp(lidar_frame, frame); by_lidar && !is_lidar)
      return rig.base_from_lidar * *by_lidar;
    const SensorProfile* sensor = profile.find(kind, frame);
    if (sensor == nullptr) return std::nullopt;
    from_profile.push_back(labelOf(kind));
    if (is_lidar || lidar_profile == nullptr || !tree.lookUp(base_frame, lidar_frame) ||
        base_frame == profile.base_frame) {
      return sensor->base_from_sensor;
    }
    // The recording's base frame is not the profile's, but the lidar is in both.
    return rig.base_from_lidar * lidar_profile->base_from_sensor.inverse() * sensor->base_from_sensor;
  };
  const auto require = [&](StreamKind kind, Pose& base_from_sensor, SensorNoise& noise) {
    if (!streams.contains(kind)) return;
    const std::string& frame = streams.at(kind)->info.frame;
    const std::optional<Pose> pose = place(kind);
    if (!pose) {
      throw Error(
          Text::tr("neither the recording nor the rig profile says where the %1 (frame “%2”) sits on the rig")
              .arg(labelOf(kind))
              .arg(frame));
    }
    base_from_sensor = *pose;
    if (const SensorProfile* sensor = profile.find(kind, frame)) noise = sensor->noise;
  };
  require(StreamKind::kLidar, rig.base_from_lidar, rig.lidar_noise);
  require(StreamKind::kImu, rig.base_from_imu, rig.imu_noise);
  require(StreamKind::kRangefinder, rig.base_from_rangefinder, rig.rangefinder_noise);

  if (streams.contains(StreamKind::kOdometry)) {
    if (const std::optional<Pose> pose = place(StreamKind::kOdometry)) {
      rig.base_from_odometer = *pose;
    } else {
      warnings.push_back(
          Text::tr("The odometry was not used: nothing says where its frame “%1” sits on the rig.")
              .arg(streams.at(StreamKind::kOdometry)->info.frame));
      streams.erase(StreamKind::kOdometry);
    }
  }
  if (!from_profile.empty()) {
    warnings.push_back(
        Text::tr("The recording has no transform for these sensors, so the rig profile “%1” places them: %2.")
            .arg(profile.name)
            .arg(listOf(from_profile)));
  }
  return rig;
}

}  // namespace plumbline
