#include "core/estimation/registration/plan_icp.h"

#include "core/estimation/solvers/gauss_newton.h"

namespace plumbline {

std::optional<PlanEstimate> alignInPlan(const PlanIcp& icp, const PlanPose& start,
                                        const PlanEstimate& prior) {
  PlanEstimate estimate{start};
  std::vector<PlanPair> pairs;
  const auto solve = [&]() -> std::optional<Vector3> {
    pairs.clear();
    if (!icp.pair(estimate.pose, pairs)) return std::nullopt;
    const Eigen::Matrix2d turn = Eigen::Rotation2Dd(estimate.pose.heading).toRotationMatrix();
    Eigen::Matrix3d& hessian = estimate.information = prior.information;
    Vector3 gradient = -prior.information * (estimate.pose.inverse() * prior.pose).vector();
    for (const auto& [point, target, weight] : pairs) {
      const Eigen::Matrix<double, 2, 3> jacobian = jacobianOfPlaced(turn, point);
      const Eigen::Matrix<double, 3, 2> weighted = jacobian.transpose() * weight;
      hessian += weighted * jacobian;
      gradient += weighted * (turn * point + estimate.pose.place - target);
    }
    return newtonStep<3>(hessian + icp.damping * Eigen::Matrix3d::Identity(), gradient);
  };
  const auto update = [&](const Vector3& step) {
    estimate.pose = estimate.pose * PlanPose::of(step);
    return icp.settles(PlanPose::of(step));
  };
  if (gaussNewton(icp.most_iterations, solve, update) == Convergence::kFailed) return std::nullopt;
  return estimate;
}

}  // namespace plumbline
