#pragma once

#include <array>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/foundation/base/bytes.h"
#include "core/foundation/base/rgb.h"
#include "core/foundation/base/time.h"
#include "core/foundation/geometry/pose.h"

// Measurements hold what the sensor said, faults included. They are repaired only on the way to the
// estimator, so that a better repair can be applied to an old session.

namespace plumbline {

/// One turn of a 2D lidar. Angles run anticlockwise about the sensor's z axis from its x axis.
struct LaserScan {
  Time time;
  float angle_min = 0;
  float angle_max = 0;
  float angle_increment = 0;
  float time_increment_s = 0;
  float scan_time_s = 0;
  float range_min = 0;
  float range_max = 0;
  std::vector<float> ranges;
  std::vector<float> intensities;
  std::vector<float> angles{};  ///< each beam's own, from a lidar that does not space them evenly
};

struct ImuSample {
  Time time;
  std::optional<Rotation> world_from_imu;
  Vector3 angular_velocity = Vector3::Zero();
  Vector3 specific_force = Vector3::Zero();  ///< points up at rest
};

/// A distance along the sensor's x axis.
struct RangeSample {
  Time time;
  float range = 0;
  float range_min = 0;
  float range_max = 0;
};

struct OdometrySample {
  Time time;
  Pose odometry_from_sensor;
  std::array<double, 6> pose_variance{};  ///< x, y, z, then rotations about them
  Vector3 linear_velocity = Vector3::Zero();
  Vector3 angular_velocity = Vector3::Zero();
  std::array<double, 6> velocity_variance{};
};

struct Joint {
  std::string name;
  double position = 0;  ///< for a hoist, metres of cable paid out
};

struct JointSample {
  Time time;
  std::vector<Joint> joints;
};

/// Raw pixels, or a compressed file when `row_bytes` is 0.
struct Image {
  Time time;
  std::string encoding;
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  std::uint32_t row_bytes = 0;
  bool big_endian = false;
  Bytes data;
};

struct CameraInfo {
  Time time;
  std::uint32_t width = 0;
  std::uint32_t height = 0;
  std::string distortion_model;
  std::vector<double> distortion;
  std::array<double, 9> intrinsics{};
  std::array<double, 9> rectification{};
  std::array<double, 12> projection{};
  std::array<std::uint32_t, 2> binning{};
  std::array<std::uint32_t, 4> region{};  ///< x, y, height, width
};

struct FrameLink {
  Time time;
  std::string parent;
  std::string child;
  Pose parent_from_child;
};

struct TransformSet {
  Time time;
  bool is_static = false;
  std::vector<FrameLink> links;
};

/// Some points of a 3D cloud, in the source's own units. Offsets keep map coordinates exact in a float.
struct PointBlock {
  Time time;
  double metres_per_unit = 0;  ///< 0 if the source does not say
  Vector3 origin = Vector3::Zero();
  std::vector<std::array<float, 3>> offsets;
  std::vector<Rgb> colours;              ///< one for each point, or none
  std::vector<std::uint16_t> set_ups{};  ///< likewise: the number of the scan that each point is from

  [[nodiscard]] Vector3 point(std::size_t i) const {
    return origin + Vector3(offsets[i][0], offsets[i][1], offsets[i][2]);
  }
};

using Measurement = std::variant<LaserScan, ImuSample, RangeSample, OdometrySample, JointSample, Image,
                                 CameraInfo, TransformSet, PointBlock>;

inline Time timeOf(const Measurement& measurement) {
  return std::visit([](const auto& sample) { return sample.time; }, measurement);
}

}  // namespace plumbline
