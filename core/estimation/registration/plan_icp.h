#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/foundation/geometry/plan_pose.h"

namespace plumbline {

/// A pose and how well it is known. `information` is of a small motion in the pose's own frame.
struct PlanEstimate {
  PlanPose pose;
  Eigen::Matrix3d information = Eigen::Matrix3d::Zero();
};

/// A point of a scan, in the scan's frame, and where on the map it belongs.
struct PlanPair {
  Vector2 point;
  Vector2 target;
  Eigen::Matrix2d weight;  ///< of rank one for a line, and two for a point
};

/// Of `pose * point`, by a small motion in the pose's own frame. `turn` is the pose's.
inline Eigen::Matrix<double, 2, 3> jacobianOfPlaced(const Eigen::Matrix2d& turn, const Vector2& point) {
  return (Eigen::Matrix<double, 2, 3>() << turn, turn * leftOf(point)).finished();
}

/// What differs between one matcher and another.
struct PlanIcp {
  int most_iterations = 0;
  double damping = 0;  ///< holds still any direction that the scene does not fix
  /// Fills the empty list. False if there are too few pairs.
  std::function<bool(const PlanPose&, std::vector<PlanPair>&)> pair;
  std::function<bool(const PlanPose& step)> settles;
};

/// Iterative closest points in plan (Besl and McKay 1992), point to line as in Censi 2008: it minimises the
/// weighted gaps of the pairs and the distance from `prior`. Nothing if pairing or solving fails.
std::optional<PlanEstimate> alignInPlan(const PlanIcp& icp, const PlanPose& start,
                                        const PlanEstimate& prior = {});

}  // namespace plumbline
