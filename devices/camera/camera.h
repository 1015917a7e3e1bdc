#pragma once

#include <memory>

#include "core/engine/capture/device_setup.h"
#include "core/foundation/sensors/measurements.h"

namespace plumbline {

/// A streaming camera. Failures are Errors that say what to do.
class Camera {
 public:
  struct Frame {
    Bytes jpeg;
    Duration age{};  ///< since the middle of its exposure
    int width = 0;
    int height = 0;
  };

  virtual ~Camera() = default;
  /// Waits for the oldest frame that the camera still holds, which may be stale or damaged.
  virtual Frame nextFrame() = 0;
};

class VideoSource;

/// Asks for MJPEG at the calibrated size, or else the largest, and for a fixed focus. The camera's JPEGs are
/// passed on untouched.
std::unique_ptr<Camera> setUpCamera(std::unique_ptr<VideoSource> opened, const Device& device,
                                    const std::optional<CameraInfo>& calibration);
std::unique_ptr<Camera> openV4l2Camera(const Device& device, const std::optional<CameraInfo>& calibration);

}  // namespace plumbline
