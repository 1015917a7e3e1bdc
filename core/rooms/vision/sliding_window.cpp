#include "core/rooms/vision/sliding_window.h"

#include <Eigen/Cholesky>
#include <algorithm>

#include "core/estimation/solvers/normal_equations.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {
constexpr int kState = BodyState::kSize;
constexpr std::size_t kWindowKeyframes = 10;
constexpr double kPixelSigma = 0.7;
constexpr double kOutlierPixels = 3;
/// Holds a depth that no parallax has shown yet where it is. A rig at rest then stays at rest.
constexpr double kDepthDamping = 1 / (0.3 * 0.3);
constexpr double kFirstInverseDepth = 0.25;

bool isWellPlaced(double inverse_depth, double information) {
  return information * square(inverse_depth) > 1 / square(0.05);
}
}  // namespace

/// Whitened and weighted: `misfit + by_host * error + by_seer * error + by_depth * error` should be 0.
struct SlidingWindow::SightRows {
  Eigen::Matrix<double, 2, 6> by_host;
  Eigen::Matrix<double, 2, 6> by_seer;
  Vector2 by_depth;
  Vector2 misfit;
  double pixels = 0;
};

/// Each corner's depth is eliminated as soon as its rows are in.
struct SlidingWindow::Equations {
  struct Depth {
    Eigen::VectorXd coupling;  ///< with each pose
    double information = 0;
    double pull = 0;
  };

  Eigen::MatrixXd information;
  Eigen::VectorXd pull;
  std::vector<Depth> depths{};
};

SlidingWindow::SlidingWindow(std::vector<VideoCamera> cameras, const ImuLog* imu, const BodyState& first,
                             const std::vector<Feature>& features)
    : cameras_(std::move(cameras)),
      states_{first},
      prior_states_{first},
      prior_pull_(Eigen::VectorXd::Zero(kState)) {
  const double tilt = imu == nullptr ? 1e-4 : 0.05;
  BodyState::Error sigmas;
  sigmas << Vector3::Constant(1e-4), tilt, tilt, 1e-4, Vector3::Constant(0.5), Vector3::Constant(0.05),
      Vector3::Constant(0.08);
  prior_information_ = sigmas.cwiseAbs2().cwiseInverse().asDiagonal();
  addSights(features);
  for (int i = 0; i < 3; ++i) step();
}

Vector3 SlidingWindow::placeOf(const Corner& corner) const {
  const Sight& host = corner.sights.front();
  return states_[slotOf(host)].world_from_body *
         (cameras_[0].body_from_camera * (host.direction / corner.inverse_depth));
}

SlidingWindow::SightRows SlidingWindow::rowsOf(const Corner& corner, const BodyState& seer,
                                               std::size_t camera, const Vector3& direction) const {
  const Pose& host = states_[slotOf(corner.sights.front())].world_from_body;
  const Pose world_from_camera = seer.world_from_body * cameras_[camera].body_from_camera;
  const Vector3 place = placeOf(corner);
  const Vector3 ray = place - world_from_camera.translation;
  // The misfit is an angle, so that any lens serves.
  const Vector3 seen = world_from_camera.rotation * direction;
  const Vector3 across = seen.unitOrthogonal();
  Eigen::Matrix<double, 2, 3> tangent;
  tangent << across.transpose(), seen.cross(across).transpose();
  const Vector3 unit = ray.normalized();
  const double focal = cameras_[camera].lens.focalLength();
  SightRows rows;
  rows.pixels = focal * (unit - seen).norm();
  const double weight = focal / kPixelSigma * std::sqrt(robustWeight(rows.pixels / 2));
  rows.misfit = weight * tangent * unit;
  const Eigen::Matrix<double, 2, 3> by_place =
      weight / ray.norm() * (tangent - (tangent * unit) * unit.transpose());
  rows.by_host << by_place, -by_place * crossMatrix(place - host.translation);
  rows.by_seer << -by_place, by_place * crossMatrix(place - seer.world_from_body.translation);
  rows.by_depth = by_place * (host * cameras_[0].body_from_camera.translation - place) / corner.inverse_depth;
  return rows;
}

void SlidingWindow::addSights(const std::vector<Feature>& features) {
  std::vector<double> known{kFirstInverseDepth};
  for (const auto& [id, corner] : corners_) known.push_back(corner.inverse_depth);
  const double usual = median(std::move(known));
  const std::int64_t keyframe = oldest_ + std::ssize(states_) - 1;
  for (const auto& [id, left, right] : features) {
    Corner& corner = corners_.try_emplace(id, Corner{{}, usual}).first->second;
    corner.sights.push_back({keyframe, 0, left});
    if (!right) continue;
    if (corner.sights.size() == 1) {
      const Pose right_from_left = cameras_[1].body_from_camera.inverse() * cameras_[0].body_from_camera;
      const Vector3 by_depth = right->cross(right_from_left.translation);
      corner.inverse_depth = std::clamp(
          -by_depth.dot(right->cross(right_from_left.rotation * left)) / (by_depth.squaredNorm() + 1e-9),
          0.02, 5.0);
    }
    corner.sights.push_back({keyframe, 1, *right});
  }
}

void SlidingWindow::addCorner(Equations& equations, const Corner& corner) const {
  Equations::Depth& depth =
      equations.depths.emplace_back(Eigen::VectorXd::Zero(6 * std::ssize(states_)), kDepthDamping, 0);
  const int host = slotOf(corner.sights.front());
  for (const Sight& sight : std::span(corner.sights).subspan(1)) {
    const SightRows rows = rowsOf(corner, states_[slotOf(sight)], sight.camera, sight.direction);
    depth.information += rows.by_depth.squaredNorm();
    depth.pull -= rows.by_depth.dot(rows.misfit);
    if (slotOf(sight) == host) continue;
    const std::array ends{std::pair(host, &rows.by_host), std::pair(slotOf(sight), &rows.by_seer)};
    for (const auto& [a, by_a] : ends) {
      depth.coupling.segment<6>(6 * a) += by_a->transpose() * rows.by_depth;
      equations.pull.segment<6>(kState * a) -= by_a->transpose() * rows.misfit;
      for (const auto& [b, by_b] : ends)
        equations.information.block<6, 6>(kState * a, kState * b) += by_a->transpose() * *by_b;
    }
  }
  for (int a = host, last = slotOf(corner.sights.back()); a <= last; ++a) {
    const Eigen::Vector<double, 6> share = depth.coupling.segment<6>(6 * a) / depth.information;
    equations.pull.segment<6>(kState * a) -= share * depth.pull;
    for (int b = host; b <= last; ++b)
      equations.information.block<6, 6>(kState * a, kState * b) -=
          share * depth.coupling.segment<6>(6 * b).transpose();
  }
}

SlidingWindow::Equations SlidingWindow::equationsOf(bool oldest_only) const {
  const Eigen::Index size = kState * std::ssize(states_);
  Equations equations{Eigen::MatrixXd::Zero(size, size), Eigen::VectorXd::Zero(size)};
  Eigen::VectorXd moved(prior_pull_.size());
  for (int i = 0; i < std::ssize(prior_states_); ++i)
    moved.segment<kState>(kState * i) = states_[i].minus(prior_states_[i]);
  equations.information.topLeftCorner(moved.size(), moved.size()) = prior_information_;
  equations.pull.head(moved.size()) = prior_pull_ - prior_information_ * moved;
  for (int i = 0; i < (oldest_only ? 1 : std::ssize(motions_)); ++i) {
    const MotionRows rows = motions_[i].rows(states_[i], states_[i + 1]);
    equations.information.block(kState * i, kState * i, 2 * kState, 2 * kState) +=
        rows.slopes.transpose() * rows.slopes;
    equations.pull.segment(kState * i, 2 * kState) -= rows.slopes.transpose() * rows.misfit;
  }
  for (const auto& [id, corner] : corners_) {
    if (!oldest_only || slotOf(corner.sights.front()) == 0) addCorner(equations, corner);
  }
  return equations;
}

/// Returns the largest shift of a keyframe.
double SlidingWindow::step() {
  const Equations equations = equationsOf(false);
  const Eigen::VectorXd errors = equations.information.ldlt().solve(equations.pull);
  if (!errors.allFinite()) return 0;
  Eigen::VectorXd of_poses(6 * states_.size());
  for (int i = 0; i < std::ssize(states_); ++i) {
    states_[i].add(errors.segment<kState>(kState * i));
    of_poses.segment<6>(6 * i) = errors.segment<6>(kState * i);
  }
  for (auto depth = equations.depths.begin(); auto& [id, corner] : corners_) {
    corner.inverse_depth = std::clamp(
        corner.inverse_depth + (depth->pull - depth->coupling.dot(of_poses)) / depth->information, 0.01, 5.0);
    corner.information = depth++->information;
  }
  return of_poses.lpNorm<Eigen::Infinity>();
}

BodyState SlidingWindow::locate(const Preintegration& since_newest, BodyState guess,
                                const std::vector<Feature>& features) const {
  for (int iteration = 0; iteration < 3; ++iteration) {
    const MotionRows motion = since_newest.rows(newest(), guess);
    const Eigen::MatrixXd by_frame = motion.slopes.rightCols(kState);
    Eigen::MatrixXd information = by_frame.transpose() * by_frame;
    Eigen::VectorXd pull = -by_frame.transpose() * motion.misfit;
    for (const Feature& feature : features) {
      const auto corner = corners_.find(feature.id);
      if (corner == corners_.end()) continue;
      const SightRows rows = rowsOf(corner->second, guess, 0, feature.left);
      const double weight =
          1 / (1 + rows.by_depth.squaredNorm() / std::max(kDepthDamping, corner->second.information));
      information.topLeftCorner<6, 6>() += weight * rows.by_seer.transpose() * rows.by_seer;
      pull.head<6>() -= weight * rows.by_seer.transpose() * rows.misfit;
    }
    guess.add(information.ldlt().solve(pull));
  }
  return guess;
}

std::vector<std::int64_t> SlidingWindow::addKeyframe(const Preintegration& since_newest,
                                                     const BodyState& guess,
                                                     const std::vector<Feature>& features) {
  if (states_.size() == kWindowKeyframes) marginaliseOldest();
  motions_.push_back(since_newest);
  states_.push_back(guess);
  addSights(features);
  for (int steps = 1; step() > 3e-4 && steps < 6; ++steps) {
  }
  return dropOutliers();
}

std::vector<std::int64_t> SlidingWindow::dropOutliers() {
  std::vector<std::int64_t> dropped;
  for (const auto& [id, corner] : corners_) {
    const auto is_off = [&, &own = corner](const Sight& sight) {
      return rowsOf(own, states_[slotOf(sight)], sight.camera, sight.direction).pixels > kOutlierPixels;
    };
    if (std::ranges::any_of(corner.sights, is_off)) dropped.push_back(id);
  }
  for (const std::int64_t id : dropped) corners_.erase(id);
  return dropped;
}

void SlidingWindow::marginaliseOldest() {
  const Equations equations = equationsOf(true);
  const Eigen::Index kept = equations.pull.size() - kState;
  const Eigen::MatrixXd coupling = equations.information.topRightCorner(kState, kept);
  const Eigen::MatrixXd shares =
      Eigen::MatrixXd(equations.information.topLeftCorner(kState, kState)).ldlt().solve(coupling);
  const Eigen::MatrixXd information =
      equations.information.bottomRightCorner(kept, kept) - shares.transpose() * coupling;
  prior_information_ = (information + information.transpose()) / 2;
  prior_pull_ = equations.pull.tail(kept) - shares.transpose() * equations.pull.head(kState);
  prior_states_.assign(states_.begin() + 1, states_.end());

  const std::int64_t newest_keyframe = oldest_ + std::ssize(states_) - 1;
  for (auto entry = corners_.begin(); entry != corners_.end();) {
    Corner& corner = entry->second;
    if (slotOf(corner.sights.front()) == 0) {
      const Vector3 place = placeOf(corner);
      if (isWellPlaced(corner.inverse_depth, corner.information)) retired_.push_back(place);
      // Its sights are now in the prior. It starts afresh from the last, so that none counts twice.
      std::erase_if(corner.sights,
                    [&](const Sight& sight) { return sight.keyframe < newest_keyframe || sight.camera > 0; });
      corner.inverse_depth =
          1 / (place - newest().world_from_body * cameras_[0].body_from_camera.translation).norm();
    }
    entry = corner.sights.empty() ? corners_.erase(entry) : std::next(entry);
  }
  states_.pop_front();
  motions_.pop_front();
  ++oldest_;
}

void SlidingWindow::rescale(double factor) {
  const Vector3 pivot = newest().world_from_body.translation;
  const auto stretch = [&](BodyState& state) {
    state.world_from_body.translation = pivot + factor * (state.world_from_body.translation - pivot);
    state.velocity *= factor;
  };
  std::ranges::for_each(states_, stretch);
  std::ranges::for_each(prior_states_, stretch);
  for (auto& [id, corner] : corners_) corner.inverse_depth /= factor;
}

std::vector<Vector3> SlidingWindow::points() const {
  std::vector<Vector3> points = retired_;
  for (const auto& [id, corner] : corners_) {
    if (isWellPlaced(corner.inverse_depth, corner.information)) points.push_back(placeOf(corner));
  }
  return points;
}

}  // namespace plumbline
