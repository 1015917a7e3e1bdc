#include "core/sensors/rig_profile.h"

#include "core/base/yaml_map.h"
#include "core/sensors/lens.h"

namespace plumbline {
namespace {

Pose readPose(YamlMap& map) {
  Pose pose;
  if (map.has("translation_m")) {
    const std::vector<double> t = map.numbers("translation_m", 3);
    pose.translation = {t[0], t[1], t[2]};
    if (pose.translation.norm() > 20) throw map.errorAt("translation_m", Text::tr("must be in metres"));
  }
  if (map.has("rotation_xyzw")) {
    const std::vector<double> q = map.numbers("rotation_xyzw", 4);
    pose.rotation = Rotation(q[3], q[0], q[1], q[2]);
    if (!pose.isValid()) throw map.errorAt("rotation_xyzw", Text::tr("must be a quaternion of length 1"));
    pose.rotation.normalize();
  }
  return pose;
}

SensorNoise readNoise(YamlMap& map, StreamKind kind) {
  SensorNoise noise;
  const auto read = [&](const char* key, double& value, double largest) {
    if (map.has(key)) value = map.number(key, 1e-9, largest);
  };
  if (kind == StreamKind::kLidar) read("scale_sigma", noise.scale, 0.1);
  if (kind == StreamKind::kRangefinder) {
    read("near_sigma_m", noise.range_m, 1);
    read("near_range_m", noise.near_range_m, 1000);
    read("far_sigma_share", noise.range_share, 0.5);
  }
  if (kind == StreamKind::kImu) {
    read("gyro_noise_density", noise.gyro_density, 1);
    read("gyro_random_walk", noise.gyro_walk, 1);
    read("accel_noise_density", noise.accel_density, 1);
    read("accel_random_walk", noise.accel_walk, 1);
  }
  return noise;
}

CameraInfo readLens(YamlMap& map) {
  CameraInfo info;
  info.distortion_model = map.text("lens");
  info.width = static_cast<std::uint32_t>(map.number("width_px", 16, 30'000));
  info.height = static_cast<std::uint32_t>(map.number("height_px", 16, 30'000));
  const std::vector<double> focal = map.numbers("focal_px", 2);
  const std::vector<double> centre = map.numbers("centre_px", 2);
  info.intrinsics = {focal[0], 0, centre[0], 0, focal[1], centre[1], 0, 0, 1};
  info.distortion = map.numbers("distortion", info.distortion_model == "plumb_bob" ? 5 : 4);
  if (!Lens::from(info))
    throw map.errorAt("lens", Text::tr("must be equidistant or plumb_bob, with focal lengths in pixels"));
  return info;
}

SensorProfile readSensor(YamlMap& map) {
  SensorProfile sensor;
  sensor.kind = map.choice<StreamKind>("kind");
  if (map.has("stream")) sensor.stream = map.text("stream");
  if (sensor.kind == StreamKind::kEncoder) {
    if (map.has("joint")) sensor.joint = map.text("joint");
  } else {
    sensor.frame = plainFrameName(map.text("frame"));
    sensor.base_from_sensor = readPose(map);
  }
  sensor.noise = readNoise(map, sensor.kind);
  if (sensor.kind == StreamKind::kImage && map.has("lens")) sensor.calibration = readLens(map);
  map.rejectUnknownKeys();
  return sensor;
}

}  // namespace

const SensorProfile* RigProfile::find(StreamKind kind, const std::string& frame) const {
  const SensorProfile* first = nullptr;
  for (const SensorProfile& sensor : sensors) {
    if (sensor.kind != kind) continue;
    if (sensor.frame == plainFrameName(frame)) return &sensor;
    if (first == nullptr) first = &sensor;
  }
  return first;
}

RigProfile parseRigProfile(const std::string& yaml) {
  YamlMap map = YamlMap::parse(yaml);
  RigProfile rig;
  rig.name = map.text("name");
  rig.base_frame = map.has("base_frame") ? plainFrameName(map.text("base_frame")) : "base";
  if (map.has("mount")) rig.mount = map.choice<Mount>("mount");
  if (map.has("calibrated")) rig.calibrated = map.text("calibrated");
  if (map.has("radius_m")) rig.radius_m = map.number("radius_m", 0, 2);
  for (YamlMap& sensor : map.list("sensors")) rig.sensors.push_back(readSensor(sensor));
  map.rejectUnknownKeys();
  return rig;
}

std::string plainFrameName(const std::string& frame) {
  return frame.substr(std::min(frame.find_first_not_of('/'), frame.size()));
}

}  // namespace plumbline
