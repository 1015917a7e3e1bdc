#include "core/simulation/rig_simulator.h"

#include <algorithm>

#include "core/foundation/base/builtin.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/rig_streams.h"
#include "core/simulation/frame_models.h"

namespace plumbline {
namespace {

constexpr std::int64_t kTicksPerImu = 2;
constexpr std::int64_t kTicksPerRange = 4;
constexpr std::int64_t kTicksPerOdometry = 10;
constexpr std::int64_t kTicksPerTurn = LidarModel::kTurn / RigSimulator::kTick;

std::uint64_t seedOf(const Scenario& scenario, std::uint64_t part) {
  return 8 * (scenario.seed + 1000 * scenario.sensors.noise_seed) + part;
}

RigProfile rigFor(const SensorSpec& spec) {
  RigProfile rig = parseRigProfile(builtinRigs().at(spec.rig));
  for (SensorProfile& sensor : rig.sensors) {
    if (sensor.kind == StreamKind::kLidar && spec.lidar_upside_down)
      sensor.base_from_sensor.rotation *= rotationFromVector({kPi, 0, 0});
  }
  return rig;
}

}  // namespace

RigSimulator::RigSimulator(const Scenario& scenario, Time start, MeasurementSink& sink)
    : spec_(scenario.sensors),
      start_(start),
      sink_(sink),
      rig_(rigFor(spec_)),
      world_(scenario.shaft, 8 * scenario.seed),
      motion_(scenario.motion, seedOf(scenario, 1)),
      lidar_(spec_, seedOf(scenario, 2)),
      imu_(spec_, seedOf(scenario, 3)),
      random_(seedOf(scenario, 4)),
      recent_{{start, motion_.worldFromBase()}},
      start_height_(motion_.height()),
      encoder_scale_(1 + random_.normal(0.002)),
      odometry_from_world_(motion_.worldFromBase().inverse()),
      photo_random_(seedOf(scenario, 5)),
      slanted_lidar_(spec_, seedOf(scenario, 6)) {
  const auto declare = [&](StreamKind kind, const char* name, const std::string& frame) {
    streams_[kind] = sink.addStream({name, kind, frame, "simulated"});
  };
  declare(StreamKind::kLidar, "lidar", rig_.find(StreamKind::kLidar)->frame);
  declare(StreamKind::kImu, "imu", rig_.find(StreamKind::kImu)->frame);
  declare(StreamKind::kRangefinder, "rangefinder", rig_.find(StreamKind::kRangefinder)->frame);
  if (spec_.encoder) declare(StreamKind::kEncoder, "hoist", "");
  if (spec_.odometry) declare(StreamKind::kOdometry, "odometry", rig_.base_frame);
  declare(StreamKind::kTransforms, "transforms", "");

  emit(StreamKind::kTransforms, transformsOf(rig_, start));
  for (const SensorProfile& sensor : rig_.sensors) {
    if (sensor.rate_hz == 0) continue;
    video_.emplace(sensor.calibration.value());
    video_cameras_.emplace_back(sink.addStream({sensor.frame, StreamKind::kImage, sensor.frame, "simulated"}),
                                &sensor);
  }
  if (spec_.photo_width > 0 && !video_) declareCameras();
  for (const SensorProfile* lidar : rig_.lidars()) {
    if (lidar != rig_.lidars().front())
      slanted_.emplace_back(sink.addStream({lidar->frame, StreamKind::kLidar, lidar->frame, "simulated"}),
                            lidar->base_from_sensor);
  }
}

void RigSimulator::declareCameras() {
  for (const SensorProfile& sensor : rig_.sensors) {
    if (!sensor.calibration) continue;
    CameraInfo info = resizedCalibration(*sensor.calibration, spec_.photo_width);
    info.time = start_;
    // The built-in rig's cameras are all alike.
    if (!camera_) camera_.emplace(info);
    cameras_.emplace_back(sink_.addStream({sensor.frame, StreamKind::kImage, sensor.frame, "simulated"}),
                          sensor.base_from_sensor);
    sink_.add(sink_.addStream({sensor.frame + "/info", StreamKind::kCameraInfo, sensor.frame, "simulated"}),
              info);
  }
}

void RigSimulator::photographIfDue() {
  const double travelled = std::abs(motion_.height() - start_height_);
  const long metre = std::lround(travelled);
  if (now() - start_ < std::chrono::seconds(1) || std::abs(travelled - static_cast<double>(metre)) > 0.01 ||
      !photographed_metres_.insert(metre).second)
    return;
  for (const auto& [stream, base_from_camera] : cameras_)
    sink_.add(stream,
              camera_->photograph(world_, {now(), recent_.back().pose * base_from_camera}, photo_random_));
}

void RigSimulator::filmIfDue() {
  if (!video_) return;
  // A plain box, since millimetres of wall do not show on film, and cost most of the time.
  BoxWorld box;
  box.addRoom({world_.spec().width, world_.spec().depth, world_.spec().height});
  const RayCaster scene = [&](const Vector3& origin, const Vector3& direction) {
    return box.cast(origin, direction);
  };
  for (const auto& [stream, sensor] : video_cameras_) {
    if (ticks_ % (fromSeconds(1 / sensor->rate_hz) / kTick) == 0)
      sink_.add(stream, video_->video(scene, {now(), recent_.back().pose * sensor->base_from_sensor}, 1,
                                      0.025, photo_random_));
  }
}

void RigSimulator::tick(double upward_speed) {
  motion_.step(toSeconds(kTick), upward_speed);
  ++ticks_;
  recent_.push_back({now(), motion_.worldFromBase()});
  if (std::ssize(recent_) > kTicksPerTurn + 1) recent_.erase(recent_.begin());

  if (ticks_ % kTicksPerImu == 0) {
    const Trajectory path = recentPathOf(StreamKind::kImu, 3);
    emit(StreamKind::kImu, imu_.sample(path[0], path[1], path[2], toSeconds(kTicksPerImu * kTick)));
  }
  if (ticks_ % kTicksPerRange == 0) {
    emit(StreamKind::kRangefinder,
         measureRange(recentPathOf(StreamKind::kRangefinder, 1).front(), spec_, random_));
  }
  if (ticks_ % kTicksPerOdometry == 0 && spec_.odometry) emit(StreamKind::kOdometry, odometry());
  if (camera_) photographIfDue();
  filmIfDue();
  if (ticks_ % kTicksPerTurn == 0) {
    if (spec_.beams > 0)
      emit(StreamKind::kLidar,
           lidar_.scan(world_, recentPathOf(StreamKind::kLidar, recent_.size()), now() - LidarModel::kTurn));
    for (const auto& [stream, base_from_lidar] : slanted_)
      sink_.add(stream, slanted_lidar_.scan(world_, carried(recent_, {}, base_from_lidar),
                                            now() - LidarModel::kTurn));
    const double paid_out = std::round((start_height_ - motion_.height()) * encoder_scale_ * 2000) / 2000;
    if (spec_.encoder) emit(StreamKind::kEncoder, JointSample{now(), {{"hoist", paid_out}}});
  }
}

Trajectory RigSimulator::recentPathOf(StreamKind sensor, std::size_t count) const {
  return carried({recent_.end() - static_cast<std::ptrdiff_t>(count), recent_.end()}, {},
                 rig_.find(sensor)->base_from_sensor);
}

/// Visual odometry: 1 % short, drifting, in a frame that starts at the rig and is not level.
OdometrySample RigSimulator::odometry() {
  odometry_from_world_.translation +=
      Vector3{random_.normal(5e-4), random_.normal(5e-4), random_.normal(5e-4)};
  OdometrySample sample{now(), odometry_from_world_ * recent_.back().pose};
  sample.odometry_from_sensor.translation *= 0.99;
  return sample;
}

void RigSimulator::emit(StreamKind kind, Measurement measurement) {
  const double seconds = toSeconds(now() - start_);
  const bool silent = std::ranges::any_of(spec_.dropouts, [&](const Dropout& dropout) {
    return dropout.kind == kind && seconds >= dropout.from_s && seconds < dropout.from_s + dropout.seconds;
  });
  if (!silent) sink_.add(streams_.at(kind), std::move(measurement));
}

}  // namespace plumbline
