#pragma once

#include "core/foundation/base/random.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/lens.h"
#include "core/simulation/shaft_world.h"

namespace plumbline {

/// How many of a picture's rays one core casts at a time.
constexpr std::size_t kRaysPerChunk = 4096;

/// A camera with a lamp beside it: light that falls off, vignetting, an exposure that varies, noise, JPEG.
class CameraModel {
 public:
  /// `info` must be a usable calibration.
  explicit CameraModel(const CameraInfo& info);

  [[nodiscard]] Image photograph(const ShaftWorld& world, const TimedPose& world_from_camera,
                                 Random& random) const;

 private:
  Lens lens_;
  std::vector<Eigen::Vector3f> rays_;
};

/// The calibration for pictures `width` pixels wide.
CameraInfo resizedCalibration(CameraInfo info, int width);

}  // namespace plumbline
