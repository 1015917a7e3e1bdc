#include "core/rooms/cart/pose_graph.h"

#include <ceres/autodiff_cost_function.h>
#include <ceres/loss_function.h>

#include <queue>

#include "core/estimation/solvers/ceres_solve.h"

namespace plumbline {
namespace {

struct PoseGraphOptions {
  double outlier_sigmas = 3;
  /// The same points have been counted in the links, and one wall's sightings share their errors.
  double line_discount = 4;
  double least_relative_gain = 1e-4;
  double least_link_length_m = 0.1;  ///< turning on the spot adds error too
};
constexpr PoseGraphOptions kGraph;

template <class T>
T wrappedTurn(const T& angle) {
  return ceres::atan2(ceres::sin(angle), ceres::cos(angle));
}

/// The measured motion's error, in the frame that it ends in, whitened. Poses are x, y and heading.
struct LinkResidual {
  PlanPose measured;
  Eigen::Matrix3d whitening;

  template <class T>
  bool operator()(const T* from, const T* to, T* residual) const {
    const Eigen::Vector2<T> moved =
        Eigen::Rotation2D<T>(-from[2]) * Eigen::Vector2<T>(to[0] - from[0], to[1] - from[1]);
    Eigen::Vector3<T> error;
    error << Eigen::Rotation2Dd(-measured.heading).toRotationMatrix() * (moved - measured.place),
        wrappedTurn(to[2] - from[2] - measured.heading);
    Eigen::Map<Eigen::Vector3<T>>{residual} = whitening * error;
    return true;
  }
};

/// A sighted line's angle and offset from the map's, in standard deviations.
struct LineResidual {
  ScanLine seen;
  Vector2 anchor;

  template <class T>
  bool operator()(const T* pose, const T* line, T* residual) const {
    const Eigen::Vector2<T> centre =
        Eigen::Rotation2D<T>(pose[2]) * seen.centre.cast<T>() + Eigen::Vector2<T>(pose);
    const Eigen::Vector2<T> normal(ceres::cos(line[0]), ceres::sin(line[0]));
    residual[0] = wrappedTurn(pose[2] + seen.facing - line[0]) / seen.angle_sigma;
    residual[1] = (normal.dot(centre - anchor) - line[1]) / seen.offset_sigma;
    return true;
  }
};

}  // namespace

void PoseGraph::addSightings(std::size_t pose, const std::vector<LineSighting>& sightings) {
  for (const LineSighting& sighting : sightings) {
    if (sighting.landmark == lines_.size())
      lines_.push_back({poses[pose] * sighting.line.centre, {poses[pose].heading + sighting.line.facing, 0}});
    sightings_.emplace_back(pose, sighting);
  }
}

double PoseGraph::mahalanobisDistanceOf(const PoseLink& link) const {
  const Vector3 error = ((poses[link.from] * link.from_from_to.pose).inverse() * poses[link.to]).vector();
  return std::sqrt(std::max(0.0, error.dot(link.from_from_to.information * error)));
}

Convergence PoseGraph::optimise(int iterations) {
  if (links.empty()) return Convergence::kConverged;
  std::vector<Vector3> unknowns;
  for (const PlanPose& pose : poses) unknowns.push_back(pose.vector());

  ceres::CauchyLoss cauchy(kGraph.outlier_sigmas);
  ceres::ScaledLoss of_lines(&cauchy, 1 / square(kGraph.line_discount), ceres::DO_NOT_TAKE_OWNERSHIP);
  ceres::Problem::Options borrowing;
  borrowing.loss_function_ownership = ceres::DO_NOT_TAKE_OWNERSHIP;
  ceres::Problem problem(borrowing);
  for (const auto& [from, to, motion, doubtful] : links) {
    problem.AddResidualBlock(new ceres::AutoDiffCostFunction<LinkResidual, 3, 3, 3>(
                                 new LinkResidual{motion.pose, motion.information.llt().matrixU()}),
                             doubtful ? &cauchy : nullptr, unknowns[from].data(), unknowns[to].data());
  }
  for (const auto& [pose, sighting] : sightings_) {
    MapLine& line = lines_[sighting.landmark];
    problem.AddResidualBlock(
        new ceres::AutoDiffCostFunction<LineResidual, 2, 3, 2>(new LineResidual{sighting.line, line.anchor}),
        &of_lines, unknowns[pose].data(), line.facing_and_offset.data());
  }
  problem.AddParameterBlock(unknowns.front().data(), 3);
  problem.SetParameterBlockConstant(unknowns.front().data());

  const Convergence convergence = solveWithCeres(problem, {iterations, kGraph.least_relative_gain, true});
  for (std::size_t i = 0; i < poses.size(); ++i) poses[i] = PlanPose::of(unknowns[i]);
  return convergence;
}

std::vector<double> PoseGraph::chainLengthsFrom(std::size_t start) const {
  using Reach = std::pair<double, std::size_t>;
  std::vector<std::vector<Reach>> neighbours(poses.size());
  for (const PoseLink& link : links) {
    const double length = kGraph.least_link_length_m + link.from_from_to.pose.place.norm();
    neighbours[link.from].emplace_back(length, link.to);
    neighbours[link.to].emplace_back(length, link.from);
  }
  std::vector<double> lengths(poses.size(), INFINITY);
  std::priority_queue<Reach, std::vector<Reach>, std::greater<>> due;
  for (due.emplace(0, start); !due.empty();) {
    const auto [length, pose] = due.top();
    due.pop();
    if (length >= lengths[pose]) continue;
    lengths[pose] = length;
    for (const auto& [more, next] : neighbours[pose]) due.emplace(length + more, next);
  }
  return lengths;
}

}  // namespace plumbline
