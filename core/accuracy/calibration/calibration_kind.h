#pragma once

#include "core/foundation/sensors/stream.h"

namespace plumbline {

enum class CalibrationKind : std::uint8_t {
  kLidar,
  kLidarWidth,
  kLidarPattern,
  kLidarLidar,
  kTimeOffset,
  kImu,
  kImuNoise,
  kCamera,
  kCameraFile,
  kVignetting,
  kCameraLidar
};

constexpr auto namesOf(CalibrationKind /*unused*/) {
  return std::array{"lidar",     "lidar-width", "lidar-pattern", "lidar-lidar", "time-offset", "imu",
                    "imu-noise", "camera",      "camera-file",   "vignetting",  "camera-lidar"};
}

struct CalibrationGuide {
  StreamKind sensor;  ///< of which the user may have to choose one
  Text title;
  Text steps;
};

CalibrationGuide guideTo(CalibrationKind kind);

}  // namespace plumbline
