#include "core/rooms/cart/pose_graph.h"

#include <array>
#include <cmath>
#include <queue>

#include "core/estimation/solvers/normal_equations.h"

namespace plumbline {
namespace {
constexpr double kOutlierSigmas = 3;
/// The same points have been counted in the links, and one wall's sightings share their errors.
constexpr double kLineDiscount = 4;

int unknownOfPose(std::size_t pose, int part) {
  return 3 * static_cast<int>(pose) + part;
}
}  // namespace

void PoseGraph::addSightings(std::size_t pose, const std::vector<LineSighting>& sightings) {
  for (const LineSighting& sighting : sightings) {
    if (sighting.landmark == lines_.size())
      lines_.push_back({poses[pose] * sighting.line.centre, poses[pose].heading + sighting.line.facing});
    sightings_.emplace_back(pose, sighting);
  }
}

double PoseGraph::misfitOf(const PoseLink& link) const {
  const Vector3 error = ((poses[link.from] * link.from_from_to.pose).inverse() * poses[link.to]).vector();
  return std::sqrt(std::max(0.0, error.dot(link.from_from_to.information * error)));
}

void PoseGraph::addRows(NormalEquations& equations, const PoseLink& link) const {
  const PlanPose expected = poses[link.from] * link.from_from_to.pose;
  const Eigen::Matrix3d whitening = link.from_from_to.information.llt().matrixU();
  Eigen::Matrix3d by_to = Eigen::Matrix3d::Identity();
  by_to.topLeftCorner<2, 2>() = Eigen::Rotation2Dd(-expected.heading).toRotationMatrix();
  by_to = whitening * by_to;
  Eigen::Matrix3d by_from = -by_to;
  by_from.col(2) -= by_to.leftCols<2>() * leftOf(poses[link.to].place - poses[link.from].place);
  const Vector3 error = whitening * (expected.inverse() * poses[link.to]).vector();
  for (int row = 0; row < 3; ++row) {
    std::array<Term, 6> terms;
    for (int part = 0; part < 3; ++part) {
      terms[part] = {unknownOfPose(link.from, part), by_from(row, part)};
      terms[3 + part] = {unknownOfPose(link.to, part), by_to(row, part)};
    }
    equations.add(terms, -error[row], link.doubtful ? robustWeight(error.norm() / kOutlierSigmas) : 1);
  }
}

void PoseGraph::addRows(NormalEquations& equations, std::size_t pose, const LineSighting& sighting) const {
  const auto& [anchor, facing] = lines_[sighting.landmark];
  const int line = unknownOfLine(sighting.landmark);
  const Vector2 normal = directionAt(facing);
  const Vector2 centre = poses[pose] * sighting.line.centre;
  const double turn = wrappedAngle(poses[pose].heading + sighting.line.facing - facing);
  const double offset = normal.dot(centre - anchor);
  const double weight =
      robustWeight(std::hypot(turn / sighting.line.angle_sigma, offset / sighting.line.offset_sigma) /
                   kOutlierSigmas) /
      square(kLineDiscount);
  equations.add({{unknownOfPose(pose, 2), 1}, {line, -1}}, -turn, weight / square(sighting.line.angle_sigma));
  equations.add({{unknownOfPose(pose, 0), normal.x()},
                 {unknownOfPose(pose, 1), normal.y()},
                 {unknownOfPose(pose, 2), normal.dot(leftOf(centre - poses[pose].place))},
                 {line, leftOf(normal).dot(centre - anchor)},
                 {line + 1, -1}},
                -offset, weight / square(sighting.line.offset_sigma));
}

void PoseGraph::optimise(int iterations) {
  for (int iteration = 0; iteration < iterations; ++iteration) {
    NormalEquations equations(unknownOfLine(lines_.size()));
    for (int part = 0; part < 3; ++part) equations.add({{part}}, 0, 1e10);
    for (const PoseLink& link : links) addRows(equations, link);
    for (const auto& [pose, sighting] : sightings_) addRows(equations, pose, sighting);
    const Eigen::VectorXd step = equations.solve();
    for (std::size_t i = 0; i < poses.size(); ++i)
      poses[i] = PlanPose::of(Vector3(poses[i].vector() + step.segment<3>(unknownOfPose(i, 0))));
    for (std::size_t i = 0; i < lines_.size(); ++i) {
      lines_[i].facing += step[unknownOfLine(i)];
      lines_[i].anchor += step[unknownOfLine(i) + 1] * directionAt(lines_[i].facing);
    }
    if (step.head(unknownOfLine(0)).lpNorm<Eigen::Infinity>() < 2e-3) return;
  }
}

std::vector<double> PoseGraph::chainLengthsFrom(std::size_t start) const {
  using Reach = std::pair<double, std::size_t>;
  std::vector<std::vector<Reach>> neighbours(poses.size());
  for (const PoseLink& link : links) {
    const double length = 0.1 + link.from_from_to.pose.place.norm();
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
