#include "core/rooms/depth/depth_odometry.h"

#include <algorithm>

#include "core/estimation/point_clouds/thinning.h"
#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {
struct DepthOdometryOptions {
  std::size_t source_points = 1200;
  std::size_t fewest_points = 200;
  std::size_t range_stride = 37;
  double spacing_per_range = 0.015;
  double least_spacing_m = 0.02;
  double most_spacing_m = 0.3;
  double reach_m = 0.25;
  double lost_overlap = 0.3;
  double keyframe_overlap = 0.75;
  double keyframe_distance_m = 0.4;
  double camera_shift_sigma_m = 0.005;  ///< of its place on the IMU
  double camera_turn_sigma = 0.5 * kDegree;
};
constexpr DepthOdometryOptions kDepth;

/// Wide enough to average out the noise, which grows with range.
double spacingFor(const std::vector<Vector3>& points) {
  std::vector<double> ranges;
  for (std::size_t i = 0; i < points.size(); i += kDepth.range_stride) ranges.push_back(points[i].norm());
  return std::clamp(kDepth.spacing_per_range * median(std::move(ranges)), kDepth.least_spacing_m,
                    kDepth.most_spacing_m);
}
}  // namespace

DepthPose DepthOdometry::add(Time time, const std::vector<Vector3>& points) {
  if (imu_ != nullptr && !fusion_)
    fusion_.emplace(*imu_, time,
                    CameraCalibration{imu_->base_from_imu.inverse() * base_from_camera_,
                                      {1, 0},
                                      kDepth.camera_shift_sigma_m,
                                      kDepth.camera_turn_sigma});
  if (fusion_) fusion_->advanceTo(time);
  const bool usable = points.size() >= kDepth.fewest_points;
  DepthPose found{{}, !usable};
  Pose keyframe_from_camera =
      fusion_ ? fusion_->anchorFromCamera() : world_from_keyframe_.inverse() * pose_ * last_step_;
  double overlap = 0;
  if (keyframe_ && usable) {
    const SurfaceMatch match =
        keyframe_->match(evenChoice(thinnedToCubes(points, spacing_), kDepth.source_points),
                         keyframe_from_camera, metric_, kDepth.reach_m);
    overlap = match.overlap;
    found.lost = overlap < kDepth.lost_overlap ||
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
  found.is_keyframe = usable && (overlap < kDepth.keyframe_overlap ||
                                 keyframe_from_camera.translation.norm() > kDepth.keyframe_distance_m);
  if (!found.is_keyframe) return found;
  spacing_ = spacingFor(points);
  keyframe_ = std::make_unique<SurfaceMatcher>(thinnedToCubes(points, spacing_), spacing_);
  world_from_keyframe_ = pose_;
  if (fusion_) fusion_->anchorHere();
  return found;
}

}  // namespace plumbline
