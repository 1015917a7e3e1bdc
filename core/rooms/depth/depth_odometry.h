#pragma once

#include "core/estimation/inertial/camera_fusion.h"
#include "core/estimation/registration/surface_matcher.h"

namespace plumbline {

struct DepthPose {
  Pose world_from_camera;
  bool lost = false;  ///< it matched nothing
  int free_directions = 0;
  double rms = 0;
  bool is_keyframe = false;
};

/// Follows a depth camera by matching each frame to a keyframe, and fuses that with an IMU if there is one
/// (Ratshidaho et al.).
class DepthOdometry {
 public:
  /// `imu` may be null, and must otherwise outlive this. Without it the world is the base's first pose.
  DepthOdometry(const Pose& base_from_camera, const ImuLog* imu, IcpMetric metric)
      : imu_(imu), metric_(metric), base_from_camera_(base_from_camera), pose_(base_from_camera) {}

  /// The points are in the camera's frame.
  DepthPose add(Time time, const std::vector<Vector3>& points);
  [[nodiscard]] const std::optional<CameraFusion>& fusion() const { return fusion_; }

 private:
  const ImuLog* imu_;
  IcpMetric metric_;
  Pose base_from_camera_;
  std::optional<CameraFusion> fusion_;
  std::unique_ptr<SurfaceMatcher> keyframe_;
  double spacing_ = 0;
  Pose world_from_keyframe_;
  Pose pose_;
  Pose last_step_;
};

}  // namespace plumbline
