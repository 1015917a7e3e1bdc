#include "core/rooms/depth/depth_odometry.h"

#include <algorithm>

#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {
constexpr std::size_t kSourcePoints = 1200;
constexpr std::size_t kFewestDepthPoints = 200;

/// Wide enough to average out the noise, which grows with range.
double spacingFor(const std::vector<Vector3>& points) {
  std::vector<double> ranges;
  for (std::size_t i = 0; i < points.size(); i += 37) ranges.push_back(points[i].norm());
  return std::clamp(0.015 * median(std::move(ranges)), 0.02, 0.3);
}
}  // namespace

DepthPose DepthOdometry::add(Time time, const std::vector<Vector3>& points) {
  if (imu_ != nullptr && !fusion_)
    fusion_.emplace(
        *imu_, time,
        CameraCalibration{imu_->base_from_imu.inverse() * base_from_camera_, {1, 0}, 0.005, 0.5 * kDegree});
  if (fusion_) fusion_->advanceTo(time);
  const bool usable = points.size() >= kFewestDepthPoints;
  DepthPose found{{}, !usable};
  Pose keyframe_from_camera =
      fusion_ ? fusion_->anchorFromCamera() : world_from_keyframe_.inverse() * pose_ * last_step_;
  double overlap = 0;
  if (keyframe_ && usable) {
    const SurfaceMatch match = keyframe_->match(evenChoice(thinnedInSpace(points, spacing_), kSourcePoints),
                                                keyframe_from_camera, metric_, 0.25);
    overlap = match.overlap;
    found.lost = overlap < 0.3 ||
                 (fusion_ && !fusion_->correctFromAnchor(match.target_from_source, match.information));
    found.free_directions = match.free_directions;
    found.rms = match.rms;
    if (!found.lost) keyframe_from_camera = match.target_from_source;
  }
  found.world_from_camera =
      fusion_ ? fusion_->worldFromCamera() : world_from_keyframe_ * keyframe_from_camera;
  last_step_ = found.lost ? Pose() : pose_.inverse() * found.world_from_camera;
  last_step_.rotation.normalize();
  pose_ = found.world_from_camera;
  found.is_keyframe = usable && (overlap < 0.75 || keyframe_from_camera.translation.norm() > 0.4);
  if (!found.is_keyframe) return found;
  spacing_ = spacingFor(points);
  keyframe_ = std::make_unique<SurfaceMatcher>(thinnedInSpace(points, spacing_), spacing_);
  world_from_keyframe_ = pose_;
  if (fusion_) fusion_->anchorHere();
  return found;
}

}  // namespace plumbline
