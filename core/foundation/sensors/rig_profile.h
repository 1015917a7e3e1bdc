#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/foundation/geometry/pose.h"
#include "core/foundation/sensors/lidar_pattern.h"
#include "core/foundation/sensors/measurements.h"
#include "core/foundation/sensors/mount.h"
#include "core/foundation/sensors/rig_kind.h"
#include "core/foundation/sensors/stream.h"

namespace plumbline {

/// Standard deviations, as a data sheet or a calibration gives them.
struct SensorNoise {
  /// Of a lidar that was neither calibrated nor checked against a tape.
  static constexpr double kUncalibratedScale = 0.005;

  double range_m = 0.04;          ///< rangefinder, up to `near_range_m`
  double range_share = 0.015;     ///< rangefinder, beyond it
  double near_range_m = 14;       ///< rangefinder
  double scale = 0.001;           ///< lidar: how well its range scale is known
  double gyro_density = 1.2e-4;   ///< rad/s/sqrt(Hz)
  double gyro_walk = 1e-5;        ///< rad/s/sqrt(s)
  double accel_density = 1.2e-3;  ///< m/s^2/sqrt(Hz)
  double accel_walk = 1e-4;       ///< m/s^2/sqrt(s)

  [[nodiscard]] double ofRange(double range) const {
    return range < near_range_m ? range_m : range_share * range;
  }
};

/// Turns what a lidar reads into what is true.
struct LidarCorrection {
  double range_scale = 1;
  double range_offset = 0;
  double angle_scale = 1;
  Duration time_offset{};  ///< added to its stamps
  LidarPattern pattern{};

  [[nodiscard]] Vector2 pointAt(double range, double angle) const {
    return (range_scale * range + range_offset) *
           Vector2(std::cos(angle_scale * angle), std::sin(angle_scale * angle));
  }
};

/// The accelerometer reads `gain` times the true force, plus `bias`.
struct ImuCorrection {
  Vector3 gain = Vector3::Ones();
  Vector3 bias = Vector3::Zero();
  /// The sines of the angles by which its y axis leans towards x, and its z axis towards x and towards y.
  Vector3 misalignment = Vector3::Zero();

  [[nodiscard]] Vector3 forceFrom(const Vector3& reading) const {
    Vector3 force = (reading - bias).cwiseQuotient(gain);
    force.y() = (force.y() - misalignment[0] * force.x()) / std::sqrt(1 - misalignment[0] * misalignment[0]);
    force.z() = (force.z() - misalignment.tail<2>().dot(force.head<2>())) /
                std::sqrt(1 - misalignment.tail<2>().squaredNorm());
    return force;
  }
};

struct SensorProfile {
  StreamKind kind = StreamKind::kOther;
  std::string frame;
  std::string stream;  ///< preferred when a recording has several of this kind
  std::string joint;   ///< which joint of an encoder stream is the hoist or the turntable
  Pose base_from_sensor;
  SensorNoise noise;
  std::optional<CameraInfo> calibration;  ///< of a camera
  std::optional<Vector2>
      vignetting;      ///< log brightness is these times u and u squared; u = 1 - cos(off axis)
  double rate_hz = 0;  ///< of a camera that takes video
  LidarCorrection lidar;
  ImuCorrection imu;
  double marker_height = 0;  ///< of a lidar's top, above its scan plane
  std::string calibrated;    ///< the date of its corrections or lens, which then replace a recording's
  std::string placed;        ///< the date of its pose, likewise
};

struct RigProfile {
  std::string name;
  std::string base_frame;
  std::optional<Mount> mount;
  std::string calibrated;  ///< the date; empty for nominal values
  double radius_m = 0.2;   ///< from the lidar to the rig's outermost part, in plan
  std::vector<SensorProfile> sensors;
  RigKind kind = RigKind::kShaft;

  /// The sensor of this kind in that frame, else the first of the kind, else null.
  [[nodiscard]] const SensorProfile* find(StreamKind kind, const std::string& frame = {}) const;

  [[nodiscard]] std::vector<const SensorProfile*> lidars() const;
  /// When the rig and each sensor were calibrated. Empty for nominal values.
  [[nodiscard]] std::string calibrationDates() const;
};

/// Throws an Error that gives the line and the cause.
RigProfile parseRigProfile(const std::string& yaml);

/// For a recording that must describe its rig itself.
RigProfile unknownRig();

/// ROS treats "/laser" and "laser" as one frame.
std::string plainFrameName(const std::string& frame);

}  // namespace plumbline
