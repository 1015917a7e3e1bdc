#pragma once

#include "core/foundation/geometry/pose.h"

namespace plumbline {

using Vector6 = Eigen::Vector<double, 6>;
using Matrix6 = Eigen::Matrix<double, 6, 6>;

/// The pose with a small error added: a shift, and a turn about its own origin, both in the target's axes.
inline Pose perturbed(const Pose& pose, const Vector3& shift, const Vector3& turn) {
  return {(rotationFromVector(turn) * pose.rotation).normalized(), pose.translation + shift};
}

/// The Jacobian, by that error, of a point that is carried at `lever` from the pose's origin.
inline Eigen::Matrix<double, 3, 6> jacobianOfCarried(const Vector3& lever) {
  return (Eigen::Matrix<double, 3, 6>() << Eigen::Matrix3d::Identity(), -crossMatrix(lever)).finished();
}

}  // namespace plumbline
