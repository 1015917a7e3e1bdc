#include "core/rooms/cart/line_filter.h"

#include <algorithm>
#include <array>

#include "core/estimation/solvers/unscented.h"

namespace plumbline {
namespace {
constexpr std::size_t kMostLandmarks = 60;
/// Chi squared with two degrees of freedom, at 99 %.
constexpr double kPairingGate = 9.21;
constexpr double kWidestGapInLine = 1.2;
constexpr double kWidestPairingAngle = 30 * kDegree;
constexpr double kSameWallOffset = 0.02;
/// For walls that bow, and for the errors that all lines of a scan share.
constexpr double kSharedAngleSigma = 0.003;
constexpr double kSharedOffsetSigma = 0.005;

int stateOf(std::size_t slot) {
  return 3 + 2 * static_cast<int>(slot);
}

Eigen::Matrix2d noiseOf(const ScanLine& line) {
  return Vector2(square(line.angle_sigma) + square(kSharedAngleSigma),
                 square(line.offset_sigma) + square(kSharedOffsetSigma))
      .asDiagonal();
}
}  // namespace

struct LineFilter::Innovation {
  std::array<int, 5> states{};
  Eigen::Matrix<double, 2, 5> jacobian;
  Vector2 residual;
  Eigen::Matrix2d information;
};

void LineFilter::predict(const PlanPose& motion, const Eigen::Matrix3d& covariance) {
  using Joint = Eigen::Vector<double, 6>;
  Eigen::Matrix<double, 6, 6> joint = Eigen::Matrix<double, 6, 6>::Zero();
  joint.topLeftCorner<3, 3>() = covariance_.topLeftCorner<3, 3>();
  joint.bottomRightCorner<3, 3>() = covariance;
  const auto moved =
      unscented<3, 6>(Joint(state_[0], state_[1], state_[2], 0, 0, 0), joint, [&](const Joint& x) {
        const PlanPose step = motion * PlanPose::of(Vector3(x.tail<3>()));
        return lifted(x.head<2>() + rotated(step.place, x[2]), x[2] + motion.heading + x[5]);
      });
  state_.head<3>() = moved.mean;
  covariance_.topRows<3>() = (moved.jacobian.leftCols<3>() * covariance_.topRows<3>()).eval();
  covariance_.leftCols<3>() = covariance_.topRows<3>().transpose().eval();
  covariance_.topLeftCorner<3, 3>() = moved.jacobian * joint * moved.jacobian.transpose() + moved.unexplained;
}

std::pair<double, double> LineFilter::extentOn(std::size_t slot, const ScanLine& line) const {
  const double along =
      leftOf(directionAt(state_[stateOf(slot)])).dot(pose() * line.centre - landmarks_[slot].anchor);
  return {along - line.length / 2, along + line.length / 2};
}

LineFilter::Innovation LineFilter::innovation(std::size_t slot, const ScanLine& line) const {
  using Joint = Eigen::Vector<double, 5>;
  const std::array states{0, 1, 2, stateOf(slot), stateOf(slot) + 1};
  const Eigen::Matrix<double, 5, 5> joint = covariance_(states, states);
  const auto seen = unscented<2, 5>(state_(states), joint, [&](const Joint& x) {
    const Vector2 centre = x.head<2>() + rotated(line.centre, x[2]);
    return Vector2(wrappedAngle(x[2] + line.facing - x[3]),
                   directionAt(x[3]).dot(centre - landmarks_[slot].anchor) - x[4]);
  });
  const Eigen::Matrix2d spread =
      seen.jacobian * joint * seen.jacobian.transpose() + seen.unexplained + noiseOf(line);
  return {states, seen.jacobian, seen.mean, spread.inverse()};
}

std::vector<std::size_t> LineFilter::slotsThatFit(const ScanLine& line) const {
  std::vector<std::size_t> slots;
  for (std::size_t slot = 0; slot < landmarks_.size(); ++slot) {
    if (std::abs(wrappedAngle(state_[2] + line.facing - state_[stateOf(slot)])) > kWidestPairingAngle)
      continue;
    const auto [from, to] = extentOn(slot, line);
    if (from > landmarks_[slot].to + kWidestGapInLine || to < landmarks_[slot].from - kWidestGapInLine)
      continue;
    if (const Innovation fit = innovation(slot, line);
        fit.residual.dot(fit.information * fit.residual) < kPairingGate)
      slots.push_back(slot);
  }
  return slots;
}

void LineFilter::update(std::size_t slot, const ScanLine& line) {
  const Innovation fit = innovation(slot, line);
  const Eigen::MatrixX2d cross_covariance = covariance_(Eigen::all, fit.states) * fit.jacobian.transpose();
  const Eigen::MatrixX2d gain = cross_covariance * fit.information;
  state_ -= gain * fit.residual;
  covariance_ -= gain.lazyProduct(cross_covariance.transpose());
  // Rounding would otherwise grow into a lopsided matrix.
  covariance_ = ((covariance_ + covariance_.transpose()) / 2).eval();
  const auto [from, to] = extentOn(slot, line);
  Landmark& landmark = landmarks_[slot];
  landmark = {landmark.number, landmark.anchor, std::min(from, landmark.from), std::max(to, landmark.to),
              seen_};
}

std::size_t LineFilter::addLandmark(const ScanLine& line) {
  std::size_t slot = std::ranges::min_element(landmarks_, {}, &Landmark::last_seen) - landmarks_.begin();
  if (landmarks_.size() < kMostLandmarks) {
    slot = landmarks_.size();
    landmarks_.emplace_back();
    const int size = stateOf(slot + 1);
    state_.conservativeResize(size);
    covariance_.conservativeResizeLike(Eigen::MatrixXd::Zero(size, size));
  }
  const Vector2 anchor = pose() * line.centre;
  landmarks_[slot] = {numbered_, anchor, -line.length / 2, line.length / 2, seen_};
  const Eigen::Matrix3d of_pose = covariance_.topLeftCorner<3, 3>();
  const auto placed = unscented<2, 3>(state_.head<3>(), of_pose, [&](const Vector3& x) {
    return Vector2(x[2] + line.facing,
                   directionAt(x[2] + line.facing).dot(PlanPose::of(x) * line.centre - anchor));
  });
  const int at = stateOf(slot);
  state_.segment<2>(at) = placed.mean;
  covariance_.middleRows<2>(at) = (placed.jacobian * covariance_.topRows<3>()).eval();
  covariance_.middleCols<2>(at) = covariance_.middleRows<2>(at).transpose().eval();
  covariance_.block<2, 2>(at, at) =
      placed.jacobian * of_pose * placed.jacobian.transpose() + placed.unexplained + noiseOf(line);
  return numbered_++;
}

std::vector<LineSighting> LineFilter::correct(const std::vector<ScanLine>& lines) {
  std::vector<LineSighting> sightings;
  std::vector<ScanLine> fresh;
  for (const ScanLine& line : lines) {
    ++seen_;
    std::vector<std::size_t> slots = slotsThatFit(line);
    if (slots.empty()) fresh.push_back(line);
    // Two pieces of one wall can each have become a landmark. The older stands for both.
    std::erase_if(slots, [&, all = slots](std::size_t slot) {
      return std::ranges::any_of(all, [&](std::size_t other) {
        const Vector2 normal = directionAt(state_[stateOf(other)]);
        const double apart = normal.dot(landmarks_[slot].anchor - landmarks_[other].anchor) +
                             state_[stateOf(slot) + 1] - state_[stateOf(other) + 1];
        return landmarks_[other].number < landmarks_[slot].number && std::abs(apart) < kSameWallOffset;
      });
    });
    if (slots.size() != 1) continue;
    update(slots[0], line);
    ++matched_;
    sightings.push_back({landmarks_[slots[0]].number, line});
  }
  for (const ScanLine& line : fresh) sightings.push_back({addLandmark(line), line});
  return sightings;
}

}  // namespace plumbline
