#pragma once

#include <functional>

#include "core/foundation/base/random.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/lens.h"

namespace plumbline {

/// The distance along a unit direction to the first surface.
using RayCaster = std::function<double(const Vector3& origin, const Vector3& direction)>;

/// Smooth, from -1 to 1, and changing within about one unit.
double solidNoise(const Vector3& place);

/// A camera's pictures of a scene whose every surface is mottled.
class FrameModel {
 public:
  /// `info` must be a usable calibration.
  explicit FrameModel(const CameraInfo& info);

  /// A grey JPEG. `light` is 1 by day and 0 in the dark; `grain` is the size of the mottling.
  [[nodiscard]] Image video(const RayCaster& scene, const TimedPose& world_from_camera, double light,
                            double grain, Random& random) const;
  /// Depth and amplitude as a SwissRanger SR4000 gives them: noisy at the rim and from far, blended across
  /// edges, and wrapped at 5 m.
  [[nodiscard]] std::array<Image, 2> timeOfFlight(const RayCaster& scene, const TimedPose& world_from_camera,
                                                  Random& random) const;

 private:
  [[nodiscard]] std::vector<double> ranges(const RayCaster& scene, const Pose& world_from_camera) const;

  int width_;
  int height_;
  std::vector<Vector3> rays_;
};

}  // namespace plumbline
