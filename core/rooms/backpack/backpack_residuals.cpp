#include "core/rooms/backpack/backpack_residuals.h"

namespace plumbline {

PatchResidual patchResidualOf(const Patch& patch, const Plane& plane, const PoseVector& pose,
                              const MountedLidar& lidar, const Pose& body_from_lidar) {
  const Pose world_from_body = poseFrom(pose);
  const Vector3 lever = body_from_lidar.rotation * lifted(lidar.pointOf(patch));
  const Vector3 point = world_from_body * (lever + body_from_lidar.translation);
  const Vector3 body_normal = world_from_body.rotation.conjugate() * plane.normal;
  const Eigen::Vector2f lidar_normal =
      (body_from_lidar.rotation.conjugate() * body_normal).head<2>().cast<float>();

  PatchResidual found;
  found.residual = plane.distanceOf(point);
  found.by_pose << plane.normal,
      turningAxes(pose).transpose() * (point - world_from_body.translation).cross(plane.normal);
  if (!plane.isLevel()) found.by_plane_turn = -plane.flat(point).x();
  found.by_lidar_terms << lidar_normal.dot(patch.per_range_offset), lidar_normal.dot(patch.point),
      lidar_normal.dot(patch.per_angle_scale), body_normal, lever.cross(body_normal);
  return found;
}

ImuPrediction predictImu(const PoseVector& pose, const PoseVector& velocity, const PoseVector& acceleration) {
  const Eigen::Matrix3d body_from_world = poseFrom(pose).rotation.conjugate().toRotationMatrix();
  const Eigen::Matrix3d axes = turningAxes(pose);
  const Vector3 force = acceleration.head<3>() + kGravity * Vector3::UnitZ();
  return {body_from_world * force, body_from_world * axes * velocity.tail<3>(), body_from_world,
          body_from_world * crossMatrix(force) * axes, body_from_world * axes};
}

}  // namespace plumbline
