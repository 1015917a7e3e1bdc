#pragma once

#include "core/foundation/base/files.h"
#include "core/foundation/sensors/measurements.h"

namespace plumbline {

struct CameraFile {
  CameraInfo lens;
  std::optional<Pose> imu_from_camera;
  double time_shift_s = 0;  ///< Kalibr's: the IMU's time less the camera's
};

/// Reads ROS camera_info (YAML or INI), or the camera named `name` of a Kalibr chain.
CameraFile readCameraFile(const Path& file, const std::string& name);
void writeCameraInfo(const Path& file, const CameraInfo& lens, const std::string& name);

}  // namespace plumbline
