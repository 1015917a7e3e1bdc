#pragma once

#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// A corner, at an inverse depth along the ray on which the first camera of its host keyframe saw it.
struct HostedPoint {
  Pose world_from_host;  ///< the body's
  Pose body_from_camera;
  Vector3 direction;
  double inverse_depth = 0;

  [[nodiscard]] Vector3 place() const {
    return world_from_host * (body_from_camera * (direction / inverse_depth));
  }
};

/// The angle between where a camera saw a corner and where it should have, in two directions across the ray,
/// so that any lens serves (Qin et al. 2018). The Jacobians are by the bodies' errors of `perturbed`.
struct Reprojection {
  Vector2 residual;
  Eigen::Matrix<double, 2, 6> by_host;
  Eigen::Matrix<double, 2, 6> by_observer;
  Vector2 by_inverse_depth;
  double chord = 0;  ///< between the two unit rays; unlike the residual, it is large behind the camera

  void scaleBy(double weight) {
    residual *= weight;
    by_host *= weight;
    by_observer *= weight;
    by_inverse_depth *= weight;
  }
};

Reprojection reproject(const HostedPoint& point, const Pose& world_from_observer,
                       const Pose& body_from_camera, const Vector3& seen_direction);

}  // namespace plumbline
