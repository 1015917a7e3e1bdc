#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "core/foundation/base/text.h"

namespace plumbline {

/// In the order of Measurement's alternatives. Streams of kind kOther are counted but not kept.
enum class StreamKind : std::uint8_t {
  kLidar,
  kImu,
  kRangefinder,
  kOdometry,
  kEncoder,
  kImage,
  kCameraInfo,
  kTransforms,
  kPoints,
  kOther,
};

constexpr auto namesOf(StreamKind /*unused*/) {
  return std::array{"lidar",  "imu",         "rangefinder", "odometry", "encoder",
                    "camera", "camera_info", "transforms",  "points",   "other"};
}

inline Text labelOf(StreamKind kind) {
  const std::array labels{
      Text::tr("2D lidar"),      Text::tr("IMU"),    Text::tr("rangefinder"),        Text::tr("odometry"),
      Text::tr("hoist encoder"), Text::tr("camera"), Text::tr("camera calibration"), Text::tr("transforms"),
      Text::tr("3D points"),     Text::tr("other")};
  return labels.at(static_cast<std::size_t>(kind));
}

/// The kinds of which the estimator takes one stream each.
inline constexpr std::array<StreamKind, 5> kEstimatorKinds{StreamKind::kLidar, StreamKind::kImu,
                                                           StreamKind::kRangefinder, StreamKind::kEncoder,
                                                           StreamKind::kOdometry};

enum class StreamId : std::uint32_t {};

struct StreamInfo {
  std::string name;
  StreamKind kind = StreamKind::kOther;
  std::string frame;
  std::string source_type;  ///< such as a ROS message type
  std::int64_t count = 0;
};

/// What a recording holds. A StreamId is an index into `streams`.
struct Contents {
  std::vector<StreamInfo> streams;
  Warnings warnings;
};

}  // namespace plumbline
