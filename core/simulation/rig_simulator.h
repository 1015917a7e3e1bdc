#pragma once

#include <map>
#include <set>

#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/simulation/camera_model.h"
#include "core/simulation/clock.h"
#include "core/simulation/frame_models.h"
#include "core/simulation/sensor_models.h"

namespace plumbline {

/// The built-in rig in a simulated shaft, advanced one tick at a time.
class RigSimulator : public SimulationClock {
 public:
  static constexpr Duration kTick = std::chrono::milliseconds(5);

  /// Declares its streams to `sink`, which must outlive it.
  RigSimulator(const Scenario& scenario, Time start, MeasurementSink& sink);

  /// Moves the rig on by kTick and gives the sink whatever the sensors measured.
  void tick(double upward_speed);

  [[nodiscard]] Time now() const override { return start_ + ticks_ * kTick; }
  [[nodiscard]] const ShaftWorld& world() const { return world_; }
  [[nodiscard]] RigMotion& motion() { return motion_; }

  /// A sensor's last `count` poses, a tick apart.
  [[nodiscard]] Trajectory recentPathOf(StreamKind sensor, std::size_t count) const;

 private:
  void declareCameras();
  void photographIfDue();
  void filmIfDue();
  [[nodiscard]] OdometrySample odometry();
  void emit(StreamKind kind, Measurement measurement);

  SensorSpec spec_;
  Time start_;
  MeasurementSink& sink_;
  RigProfile rig_;
  std::map<StreamKind, StreamId> streams_;

  ShaftWorld world_;
  RigMotion motion_;
  LidarModel lidar_;
  ImuModel imu_;
  Random random_;

  std::int64_t ticks_ = 0;
  Trajectory recent_;  ///< world_from_base over the last turn of the lidar
  double start_height_;
  double encoder_scale_;
  Pose odometry_from_world_;
  std::optional<CameraModel> camera_;
  std::vector<std::pair<StreamId, Pose>> cameras_;  ///< with base_from_camera
  std::set<long> photographed_metres_;
  Random photo_random_;
  LidarModel slanted_lidar_;
  std::optional<FrameModel> video_;
  std::vector<std::pair<StreamId, const SensorProfile*>> video_cameras_;
  std::vector<std::pair<StreamId, Pose>> slanted_;  ///< with base_from_lidar
};

}  // namespace plumbline
