#include "core/engine/preparation/sensor_places.h"

#include <algorithm>

#include "core/foundation/base/units.h"

namespace plumbline {

SensorPlaces::SensorPlaces(const Recording& recording, const RigProfile& profile,
                           const RecordedStream& main_sensor)
    : profile_(profile),
      tree_(frameTreeOf(recording)),
      base_frame_(baseFrameOf(tree_, profile, main_sensor.info.frame)) {
  const std::optional<Pose> recorded = tree_.lookUp(base_frame_, main_sensor.info.frame);
  if (const SensorProfile* stated = profileOf(main_sensor); stated != nullptr && recorded)
    base_from_profile_ = *recorded * stated->base_from_sensor.inverse();
}

const SensorProfile* SensorPlaces::profileOf(const RecordedStream& stream) const {
  const SensorProfile* sensor = profile_.find(stream.info.kind, stream.info.frame);
  return sensor != nullptr && sensor->frame == plainFrameName(stream.info.frame) ? sensor : nullptr;
}

std::optional<Pose> SensorPlaces::baseFrom(const RecordedStream& stream) const {
  const SensorProfile* stated = profileOf(stream);
  const std::optional<Pose> recorded = tree_.lookUp(base_frame_, stream.info.frame);
  return stated == nullptr || (recorded && stated->placed.empty())
             ? recorded
             : base_from_profile_ * stated->base_from_sensor;
}

std::vector<const RecordedStream*> lidarsOf(const Recording& recording) {
  std::vector<const RecordedStream*> lidars;
  for (const RecordedStream& stream : recording.streams) {
    if (stream.info.kind != StreamKind::kLidar || stream.measurements.empty()) continue;
    const auto same =
        std::ranges::find(lidars, plainFrameName(stream.info.frame),
                          [](const RecordedStream* known) { return plainFrameName(known->info.frame); });
    if (same == lidars.end()) {
      lidars.push_back(&stream);
    } else if (stream.measurements.size() > (*same)->measurements.size()) {
      *same = &stream;
    }
  }
  return lidars;
}

double slantOf(const Pose& base_from_lidar, const Vector3& up_in_base) {
  return std::acos(
      std::min(1.0, std::abs(up_in_base.normalized().dot(base_from_lidar.rotation * Vector3::UnitZ()))));
}

std::vector<const RecordedStream*> slantedLidarsOf(const Recording& recording, const RigProfile& profile) {
  std::vector<const RecordedStream*> lidars = lidarsOf(recording);
  const auto imu = std::ranges::find_if(recording.streams, [](const RecordedStream& stream) {
    return stream.info.kind == StreamKind::kImu && !stream.measurements.empty();
  });
  if (lidars.size() < 2 || imu == recording.streams.end()) return {};
  const SensorPlaces places(recording, profile, *lidars.front());
  const std::optional<Pose> base_from_imu = places.baseFrom(*imu);
  if (!base_from_imu) return {};
  Vector3 up = Vector3::Zero();
  for (const Measurement& sample : imu->measurements) {
    if (const Vector3& force = std::get<ImuSample>(sample).specific_force; force.allFinite())
      up += base_from_imu->rotation * force.normalized();
  }
  std::erase_if(lidars, [&](const RecordedStream* lidar) { return !places.baseFrom(*lidar); });
  const auto level = std::erase_if(lidars, [&](const RecordedStream* lidar) {
    return !(slantOf(*places.baseFrom(*lidar), up) > kNearlyLevel);
  });
  return level > 0 ? lidars : std::vector<const RecordedStream*>();
}

}  // namespace plumbline
