#pragma once

#include <functional>

#include "core/foundation/base/random.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// How far `jacobian` is from the central differences of `function` about 0, as a share of its largest entry.
inline double jacobianError(const Eigen::MatrixXd& jacobian,
                            const std::function<Eigen::VectorXd(const Eigen::VectorXd&)>& function) {
  constexpr double kStep = 1e-6;
  Eigen::MatrixXd differences(jacobian.rows(), jacobian.cols());
  for (int column = 0; column < jacobian.cols(); ++column) {
    const Eigen::VectorXd step = kStep * Eigen::VectorXd::Unit(jacobian.cols(), column);
    differences.col(column) = (function(step) - function(-step)) / (2 * kStep);
  }
  return (jacobian - differences).cwiseAbs().maxCoeff<Eigen::PropagateNaN>() /
         differences.cwiseAbs().maxCoeff();
}

inline Vector3 anyVector(Random& random, double size = 1) {
  return {random.uniform(-size, size), random.uniform(-size, size), random.uniform(-size, size)};
}

inline Pose anyPose(Random& random, double size = 1) {
  return {rotationFromVector(anyVector(random, size)), anyVector(random, size)};
}

/// With the shift and the turn that start at `first`.
inline Pose nudged(const Pose& pose, const Eigen::VectorXd& error, int first = 0) {
  return {rotationFromVector(error.segment<3>(first + 3)) * pose.rotation,
          pose.translation + error.segment<3>(first)};
}

}  // namespace plumbline
