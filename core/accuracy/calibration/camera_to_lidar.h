#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/foundation/base/files.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// One spot, as picked in the photograph and in the scan.
struct PickedPair {
  Vector2 pixel;
  Vector2 in_scan;
};

/// A photograph and a scan that were taken together, with the rig at rest.
struct PickingScene {
  cv::Mat picture;
  std::vector<Vector2> scan;
};

/// Rows of u, v (pixels) and x, y (in the lidar's frame).
std::vector<PickedPair> readPickedPairs(const Path& file);
/// The corner of the scan near `place`, or else its nearest point.
Vector2 snapToScan(const std::vector<Vector2>& scan, const Vector2& place);

/// The camera's pose that minimises the angles between the picked rays and points: a perspective-n-point
/// problem, refined from the profile's pose and from the closed-form one.
/// Its picture is the photograph with the scan drawn over it.
Calibration placeCamera(const PickingScene& scene, const std::vector<PickedPair>& pairs,
                        const SensorProfile& camera, const SensorProfile& lidar);

}  // namespace plumbline
