#include "core/foundation/sensors/rig_profile.h"

#include <map>

#include "core/foundation/base/yaml_map.h"
#include "core/foundation/sensors/lens.h"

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
  const std::string& model = info.distortion_model;
  info.distortion = map.numbers("distortion", model == "rational_polynomial" ? 8
                                              : model == "plumb_bob"         ? 5
                                                                             : 4);
  if (!Lens::from(info))
    throw map.errorAt("lens", Text::tr("must be equidistant or plumb_bob, with focal lengths in pixels"));
  return info;
}

Vector3 readTriple(YamlMap& map, const char* key, const Vector3& absent) {
  return map.has(key) ? Vector3(map.numbers(key, 3).data()) : absent;
}

/// About six degrees. A larger figure is more likely in degrees than true.
constexpr double kLargestAxisSine = 0.1;

void readCorrections(YamlMap& map, SensorProfile& sensor) {
  const auto read = [&](const char* key, double absent, double reach) {
    return map.has(key) ? map.number(key, absent - reach, absent + reach) : absent;
  };
  if (sensor.kind == StreamKind::kLidar) {
    sensor.lidar = {read("range_scale", 1, 0.1), read("range_offset_m", 0, 0.2), read("angle_scale", 1, 0.1),
                    fromSeconds(read("time_offset_s", 0, 1))};
    if (map.has("pattern")) {
      sensor.lidar.pattern = {LidarPattern::Terms(map.numbers("pattern", LidarPattern::kTerms).data()),
                              map.number("pattern_range_m", 0.1, 100), map.number("pattern_teeth_m", 0, 1e4)};
      if (!(sensor.lidar.pattern.terms.cwiseAbs().maxCoeff() < 1))
        throw map.errorAt("pattern", Text::tr("must be in metres"));
    }
    sensor.marker_height = read("marker_height_m", 0, 1);
  }
  if (sensor.kind == StreamKind::kImu) {
    sensor.imu = {readTriple(map, "accel_gain", Vector3::Ones()),
                  readTriple(map, "accel_bias", Vector3::Zero()),
                  readTriple(map, "accel_misalignment", Vector3::Zero())};
    if (!(sensor.imu.gain.minCoeff() > 1e-3)) throw map.errorAt("accel_gain", Text::tr("must be positive"));
    if (!(sensor.imu.misalignment.array().abs() <= kLargestAxisSine).all())
      throw map.errorAt("accel_misalignment", Text::tr("must be three sines, each between -0.1 and 0.1"));
  }
  if (sensor.kind == StreamKind::kImage && map.has("vignetting"))
    sensor.vignetting = Vector2(map.numbers("vignetting", 2).data());
  if (map.has("calibrated")) sensor.calibrated = map.text("calibrated");
  if (map.has("placed")) sensor.placed = map.text("placed");
  // These dates are a record for people. Only "scale_checked" bears on a result.
  for (const char* key :
       {"scale_checked", "synchronised", "noise_measured", "pattern_measured", "vignetting_measured"}) {
    if (map.has(key)) map.text(key);
  }
}

/// Earlier releases wrote this into every profile, so by itself it vouches for nothing.
constexpr double kFormerScaleSigma = 0.001;

SensorProfile readSensor(YamlMap& map, bool rig_is_calibrated) {
  SensorProfile sensor;
  sensor.kind = map.choice<StreamKind>("kind");
  if (map.has("stream")) sensor.stream = map.text("stream");
  if (sensor.kind == StreamKind::kEncoder) {
    if (map.has("joint")) sensor.joint = map.text("joint");
  } else {
    sensor.frame = plainFrameName(map.text("frame"));
  }
  sensor.base_from_sensor = readPose(map);
  if (sensor.kind == StreamKind::kImage && map.has("rate_hz")) sensor.rate_hz = map.number("rate_hz", 1, 200);
  sensor.noise = readNoise(map, sensor.kind);
  if (sensor.kind == StreamKind::kImage && map.has("lens")) sensor.calibration = readLens(map);
  readCorrections(map, sensor);
  if (sensor.kind == StreamKind::kLidar &&
      (!map.has("scale_sigma") || sensor.noise.scale == kFormerScaleSigma)) {
    const bool vouched_for = rig_is_calibrated || !sensor.calibrated.empty() || map.has("scale_checked");
    sensor.noise.scale = vouched_for ? kFormerScaleSigma : SensorNoise::kUncalibratedScale;
  }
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

std::vector<const SensorProfile*> RigProfile::lidars() const {
  std::vector<const SensorProfile*> found;
  for (const SensorProfile& sensor : sensors) {
    if (sensor.kind == StreamKind::kLidar) found.push_back(&sensor);
  }
  return found;
}

std::string RigProfile::calibrationDates() const {
  std::map<std::string, std::string> frames_by_date;
  for (const SensorProfile& sensor : sensors) {
    if (sensor.calibrated.empty()) continue;
    std::string& frames = frames_by_date[sensor.calibrated];
    frames += (frames.empty() ? "" : ", ") + sensor.frame;
  }
  std::string dates = calibrated;
  for (const auto& [date, frames] : frames_by_date)
    dates += (dates.empty() ? "" : ", ") + date + " (" + frames + ")";
  return dates;
}

RigProfile parseRigProfile(const std::string& yaml) {
  YamlMap map = YamlMap::parse(yaml);
  RigProfile rig;
  rig.name = map.text("name");
  rig.base_frame = map.has("base_frame") ? plainFrameName(map.text("base_frame")) : "base";
  if (map.has("kind")) rig.kind = map.choice<RigKind>("kind");
  if (map.has("mount")) rig.mount = map.choice<Mount>("mount");
  if (map.has("calibrated")) rig.calibrated = map.text("calibrated");
  if (map.has("radius_m")) rig.radius_m = map.number("radius_m", 0, 2);
  for (YamlMap& sensor : map.list("sensors"))
    rig.sensors.push_back(readSensor(sensor, !rig.calibrated.empty()));
  map.rejectUnknownKeys();
  return rig;
}

RigProfile unknownRig() {
  RigProfile rig;
  rig.base_frame = "base";
  return rig;
}

std::string plainFrameName(const std::string& frame) {
  return frame.substr(std::min(frame.find_first_not_of('/'), frame.size()));
}

}  // namespace plumbline
