#include "core/rooms/vision/reprojection.h"

#include "core/estimation/solvers/perturbation.h"

namespace plumbline {

Reprojection reproject(const HostedPoint& point, const Pose& world_from_observer,
                       const Pose& body_from_camera, const Vector3& seen_direction) {
  const Pose world_from_camera = world_from_observer * body_from_camera;
  const Vector3 place = point.place();
  const Vector3 ray = place - world_from_camera.translation;
  const Vector3 expected = ray.normalized();
  const Vector3 seen = world_from_camera.rotation * seen_direction;
  const Vector3 across = seen.unitOrthogonal();
  Eigen::Matrix<double, 2, 3> tangents;
  tangents << across.transpose(), seen.cross(across).transpose();

  const Vector2 residual = tangents * expected;
  const Eigen::Matrix<double, 2, 3> by_place = (tangents - residual * expected.transpose()) / ray.norm();
  const Vector3 host_camera = point.world_from_host * point.body_from_camera.translation;
  return {residual, by_place * jacobianOfCarried(place - point.world_from_host.translation),
          -by_place * jacobianOfCarried(place - world_from_observer.translation),
          by_place * (host_camera - place) / point.inverse_depth, (expected - seen).norm()};
}

}  // namespace plumbline
