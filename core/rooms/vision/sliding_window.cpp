#include "core/rooms/vision/sliding_window.h"

#include "core/estimation/solvers/perturbation.h"
#include "core/estimation/solvers/robust_loss.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

constexpr int kState = BodyState::kSize;
constexpr int kPose = 6;  ///< the first part of a state

struct SlidingWindowOptions {
  std::size_t keyframes = 10;
  double pixel_sigma = 0.7;
  double loss_pixels = 2;
  double outlier_pixels = 3;

  double first_inverse_depth = 0.25;
  /// Holds a depth that no parallax has shown yet where it is. A rig at rest then stays at rest.
  double inverse_depth_step = 0.3;
  double nearest_m = 0.2;
  double farthest_m = 100;
  double farthest_in_stereo_m = 50;
  double well_placed_share = 0.05;  ///< a depth's standard deviation, over the depth

  int iterations = 6;
  int locating_iterations = 3;
  double settled_step = 3e-4;

  // Standard deviations of the first state.
  double gauge = 1e-4;  ///< of what only fixes the world's frame
  double tilt = 0.05;
  double velocity = 0.5;
  double gyro_bias = 0.05;
  double accel_bias = 0.08;
};
constexpr SlidingWindowOptions kWindow;
constexpr double kDepthDamping = 1 / square(kWindow.inverse_depth_step);

BodyState::Error firstStateSigmas(bool has_imu) {
  const double tilt = has_imu ? kWindow.tilt : kWindow.gauge;
  BodyState::Error sigmas;
  sigmas << Vector3::Constant(kWindow.gauge), tilt, tilt, kWindow.gauge, Vector3::Constant(kWindow.velocity),
      Vector3::Constant(kWindow.gyro_bias), Vector3::Constant(kWindow.accel_bias);
  return sigmas;
}

/// The inverse depth along `left` that best makes the two rays meet.
double triangulate(const Vector3& left, const Vector3& right, const Pose& right_from_left) {
  constexpr double kLeastBaselineSquared = 1e-9;
  const Vector3 jacobian = right.cross(right_from_left.translation);
  const Vector3 residual = right.cross(right_from_left.rotation * left);
  return std::clamp(-jacobian.dot(residual) / (jacobian.squaredNorm() + kLeastBaselineSquared),
                    1 / kWindow.farthest_in_stereo_m, 1 / kWindow.nearest_m);
}

}  // namespace

bool SlidingWindow::Corner::isWellPlaced() const {
  return information * square(inverse_depth) > 1 / square(kWindow.well_placed_share);
}

SlidingWindow::SlidingWindow(std::vector<VideoCamera> cameras, bool has_imu, const BodyState& first,
                             const std::vector<Feature>& features)
    : cameras_(std::move(cameras)),
      states_{first},
      prior_states_{first},
      prior_{firstStateSigmas(has_imu).cwiseAbs2().cwiseInverse().asDiagonal(),
             Eigen::VectorXd::Zero(kState)} {
  addObservations(features);
  // This only refines a stereo pair's depths, which keep their first values if it fails.
  adjust(kWindow.locating_iterations, 0);
}

HostedPoint SlidingWindow::pointOf(const Corner& corner) const {
  const Observation& host = corner.observations.front();
  return {states_[slotOf(host)].world_from_body, cameras_[0].body_from_camera, host.direction,
          corner.inverse_depth};
}

Reprojection SlidingWindow::reprojectionOf(const Corner& corner, const BodyState& observer,
                                           const Observation& seen) const {
  return reproject(pointOf(corner), observer.world_from_body, cameras_[seen.camera].body_from_camera,
                   seen.direction);
}

/// In standard deviations, and weighted for the loss.
Reprojection SlidingWindow::whitened(Reprojection reprojection, std::size_t camera) const {
  const double focal = cameras_[camera].lens.focalLength();
  reprojection.scaleBy(focal / kWindow.pixel_sigma *
                       std::sqrt(cauchyWeight(focal * reprojection.chord / kWindow.loss_pixels)));
  return reprojection;
}

void SlidingWindow::addObservations(const std::vector<Feature>& features) {
  std::vector<double> known{kWindow.first_inverse_depth};
  for (const auto& [id, corner] : corners_) known.push_back(corner.inverse_depth);
  const double usual_inverse_depth = median(std::move(known));
  for (const auto& [id, left, right] : features) {
    Corner& corner = corners_.try_emplace(id, Corner{{}, usual_inverse_depth}).first->second;
    if (right && corner.observations.empty())
      corner.inverse_depth =
          triangulate(left, *right, cameras_[1].body_from_camera.inverse() * cameras_[0].body_from_camera);
    corner.observations.push_back({newestKeyframe(), 0, left});
    if (right) corner.observations.push_back({newestKeyframe(), 1, *right});
  }
}

/// With the oldest `motions` of the IMU's residuals.
SlidingWindow::Quadratic SlidingWindow::priorAndMotions(std::size_t motions) const {
  const Eigen::Index size = kState * std::ssize(states_);
  Quadratic equations{Eigen::MatrixXd::Zero(size, size), Eigen::VectorXd::Zero(size)};
  Eigen::VectorXd moved(prior_.gradient.size());
  for (int i = 0; i < std::ssize(prior_states_); ++i)
    moved.segment<kState>(kState * i) = states_[i].minus(prior_states_[i]);
  equations.hessian.topLeftCorner(moved.size(), moved.size()) = prior_.hessian;
  equations.gradient.head(moved.size()) = prior_.gradient + prior_.hessian * moved;
  for (int i = 0; i < static_cast<int>(motions); ++i) {
    const auto [jacobian, residual] = motions_[i].residualOf(states_[i], states_[i + 1]);
    equations.hessian.block(kState * i, kState * i, 2 * kState, 2 * kState) +=
        jacobian.transpose() * jacobian;
    equations.gradient.segment(kState * i, 2 * kState) += jacobian.transpose() * residual;
  }
  return equations;
}

/// Adds the corner's reprojection errors, and takes its inverse depth out again by the Schur complement.
SlidingWindow::DepthRow SlidingWindow::eliminateDepth(const Corner& corner, Quadratic& equations) const {
  DepthRow depth{Eigen::VectorXd::Zero(kPose * std::ssize(states_)), kDepthDamping, 0};
  const int host = slotOf(corner.observations.front());
  for (const Observation& seen : std::span(corner.observations).subspan(1)) {
    const int observer = slotOf(seen);
    const Reprojection error = whitened(reprojectionOf(corner, states_[observer], seen), seen.camera);
    depth.hessian += error.by_inverse_depth.squaredNorm();
    depth.gradient += error.by_inverse_depth.dot(error.residual);
    if (observer == host) continue;
    const std::array jacobians{std::pair(host, &error.by_host), std::pair(observer, &error.by_observer)};
    for (const auto& [row, by_row] : jacobians) {
      depth.with_poses.segment<kPose>(kPose * row) += by_row->transpose() * error.by_inverse_depth;
      equations.gradient.segment<kPose>(kState * row) += by_row->transpose() * error.residual;
      for (const auto& [column, by_column] : jacobians)
        equations.hessian.block<kPose, kPose>(kState * row, kState * column) +=
            by_row->transpose() * *by_column;
    }
  }

  const int last = slotOf(corner.observations.back());
  for (int row = host; row <= last; ++row) {
    const Vector6 multiplier = depth.with_poses.segment<kPose>(kPose * row) / depth.hessian;
    equations.gradient.segment<kPose>(kState * row) -= multiplier * depth.gradient;
    for (int column = host; column <= last; ++column)
      equations.hessian.block<kPose, kPose>(kState * row, kState * column) -=
          multiplier * depth.with_poses.segment<kPose>(kPose * column).transpose();
  }
  return depth;
}

Convergence SlidingWindow::adjust(int iterations, double settled_step) {
  std::vector<DepthRow> depths;
  const auto solve = [&] {
    Quadratic equations = priorAndMotions(motions_.size());
    depths.clear();
    for (const auto& [id, corner] : corners_) depths.push_back(eliminateDepth(corner, equations));
    return newtonStep(equations.hessian, equations.gradient);
  };
  const auto update = [&](const Eigen::VectorXd& step) {
    Eigen::VectorXd pose_steps(kPose * states_.size());
    for (int i = 0; i < std::ssize(states_); ++i) {
      states_[i].add(step.segment<kState>(kState * i));
      pose_steps.segment<kPose>(kPose * i) = step.segment<kPose>(kState * i);
    }
    for (std::size_t i = 0; auto& [id, corner] : corners_) {
      const DepthRow& depth = depths[i++];
      const double depth_step = -(depth.gradient + depth.with_poses.dot(pose_steps)) / depth.hessian;
      corner.inverse_depth =
          std::clamp(corner.inverse_depth + depth_step, 1 / kWindow.farthest_m, 1 / kWindow.nearest_m);
      corner.information = depth.hessian;
    }
    return pose_steps.lpNorm<Eigen::Infinity>() < settled_step;
  };
  return gaussNewton(iterations, solve, update);
}

std::optional<BodyState> SlidingWindow::locate(const Preintegration& since_newest, BodyState guess,
                                               const std::vector<Feature>& features) const {
  const auto solve = [&] {
    const MotionResidual motion = since_newest.residualOf(newest(), guess);
    const Eigen::MatrixXd jacobian = motion.jacobian.rightCols(kState);
    Quadratic equations{jacobian.transpose() * jacobian, jacobian.transpose() * motion.residual};
    for (const Feature& feature : features) {
      const auto corner = corners_.find(feature.id);
      if (corner == corners_.end()) continue;
      const Reprojection error =
          whitened(reprojectionOf(corner->second, guess, {.direction = feature.left}), 0);
      // The corner's own uncertainty adds to the pixel's.
      const double variance =
          1 + error.by_inverse_depth.squaredNorm() / std::max(kDepthDamping, corner->second.information);
      equations.hessian.topLeftCorner<kPose, kPose>() +=
          error.by_observer.transpose() * error.by_observer / variance;
      equations.gradient.head<kPose>() += error.by_observer.transpose() * error.residual / variance;
    }
    return newtonStep(equations.hessian, equations.gradient);
  };
  const auto update = [&](const Eigen::VectorXd& step) {
    guess.add(step);
    return false;
  };
  if (gaussNewton(kWindow.locating_iterations, solve, update) == Convergence::kFailed) return std::nullopt;
  return guess;
}

SlidingWindow::Adjustment SlidingWindow::addKeyframe(const Preintegration& since_newest,
                                                     const BodyState& guess,
                                                     const std::vector<Feature>& features) {
  if (states_.size() == kWindow.keyframes) marginaliseOldest();
  motions_.push_back(since_newest);
  states_.push_back(guess);
  addObservations(features);
  const Convergence convergence = adjust(kWindow.iterations, kWindow.settled_step);
  return {convergence, dropOutliers()};
}

std::vector<std::int64_t> SlidingWindow::dropOutliers() {
  const auto fits = [&](const Corner& corner) {
    return std::ranges::all_of(corner.observations, [&](const Observation& seen) {
      const double chord = reprojectionOf(corner, states_[slotOf(seen)], seen).chord;
      return cameras_[seen.camera].lens.focalLength() * chord <= kWindow.outlier_pixels;
    });
  };
  std::vector<std::int64_t> dropped;
  for (const auto& [id, corner] : corners_) {
    if (!fits(corner)) dropped.push_back(id);
  }
  for (const std::int64_t id : dropped) corners_.erase(id);
  return dropped;
}

/// The Schur complement of all that bears on the oldest keyframe becomes the prior on the others.
void SlidingWindow::marginaliseOldest() {
  Quadratic equations = priorAndMotions(1);
  for (const auto& [id, corner] : corners_) {
    if (slotOf(corner.observations.front()) == 0) eliminateDepth(corner, equations);
  }
  const Eigen::Index kept = equations.gradient.size() - kState;
  const Eigen::MatrixXd oldest = equations.hessian.topLeftCorner(kState, kState);
  const Eigen::MatrixXd with_kept = equations.hessian.topRightCorner(kState, kept);
  const Eigen::MatrixXd multipliers = oldest.ldlt().solve(with_kept).transpose();
  const Eigen::MatrixXd complement =
      equations.hessian.bottomRightCorner(kept, kept) - multipliers * with_kept;
  prior_ = {(complement + complement.transpose()) / 2,
            equations.gradient.tail(kept) - multipliers * equations.gradient.head(kState)};
  prior_states_.assign(states_.begin() + 1, states_.end());

  rehostCornersOfOldest();
  states_.pop_front();
  motions_.pop_front();
  ++oldest_;
}

/// Their observations are now in the prior. Each starts afresh from its last, so that none counts twice.
void SlidingWindow::rehostCornersOfOldest() {
  const Vector3 newest_camera = newest().world_from_body * cameras_[0].body_from_camera.translation;
  for (auto& [id, corner] : corners_) {
    if (slotOf(corner.observations.front()) != 0) continue;
    const Vector3 place = pointOf(corner).place();
    if (corner.isWellPlaced()) retired_.push_back(place);
    std::erase_if(corner.observations, [&](const Observation& seen) {
      return seen.keyframe < newestKeyframe() || seen.camera > 0;
    });
    corner.inverse_depth = 1 / (place - newest_camera).norm();
  }
  std::erase_if(corners_, [](const auto& entry) { return entry.second.observations.empty(); });
}

void SlidingWindow::rescale(double factor) {
  const Vector3 pivot = newest().world_from_body.translation;
  for (BodyState& state : states_) state.stretchAbout(pivot, factor);
  for (BodyState& state : prior_states_) state.stretchAbout(pivot, factor);
  for (auto& [id, corner] : corners_) corner.inverse_depth /= factor;
}

std::vector<Vector3> SlidingWindow::points() const {
  std::vector<Vector3> points = retired_;
  for (const auto& [id, corner] : corners_) {
    if (corner.isWellPlaced()) points.push_back(pointOf(corner).place());
  }
  return points;
}

}  // namespace plumbline
