#include "core/rooms/cart/cart_tracker.h"

#include <Eigen/Eigenvalues>

#include "core/estimation/registration/place_search.h"

namespace plumbline {
namespace {
struct CartTrackingOptions {
  double point_spacing_m = 0.04;
  double farthest_m = 40;
  std::size_t fewest_points = 15;

  double keyframe_distance_m = 0.25;
  double keyframe_turn = 12 * kDegree;
  std::size_t local_keyframes = 40;
  double least_step_sigma_m = 0.003;
  double least_step_turn_sigma = 0.05 * kDegree;

  double velocity_seconds = 0.15;
  double longest_coast_seconds = 0.3;
  double lost_overlap = 0.25;
  double sliding_sigma_m = 0.06;
  double overlap_smoothing = 0.1;
};
constexpr CartTrackingOptions kCart;

/// The standard deviation of one step of dead reckoning.
struct StepNoise {
  double least = 0;
  double per_root_metre = 0;
  double per_radian = 0;
  double per_second = 0;

  [[nodiscard]] double onWheels(const PlanPose& step) const {
    return least + per_root_metre * std::sqrt(step.place.norm()) + per_radian * std::abs(step.heading);
  }
  [[nodiscard]] double coasting(double seconds) const { return least + per_second * seconds; }
};
constexpr StepNoise kWheelShift{.least = 0.003, .per_root_metre = 0.04, .per_radian = 0.03};
constexpr StepNoise kWheelTurn{.least = 0.005, .per_root_metre = 0.05, .per_radian = 0.3};
constexpr StepNoise kCoastShift{.least = 0.05, .per_second = 0.5};
constexpr StepNoise kCoastTurn{.least = 0.1, .per_second = 1};

/// The search for a scan that fits poorly: first nearby, then farther off.
struct RecoveryOptions {
  double wheeled_distance_m = 0.3;
  double wheeled_angle = 25 * kDegree;
  double coasting_distance_m = 0.6;
  double coasting_angle = 40 * kDegree;
  double least_score = 0.3;
  double prior_discount = 100;

  struct Stage {
    double distance_factor;
    double angle_factor;
    double poor_overlap;  ///< as a share of the usual
    double least_gain;
  };
  std::array<Stage, 2> stages{{{1, 1, 0.85, 0.1}, {2.5, 3, 0.7, 0.2}}};
};
constexpr RecoveryOptions kRecovery;

Eigen::Matrix3d variances(double distance, double angle) {
  return Vector3(square(distance), square(distance), square(angle)).asDiagonal();
}

/// Whether some direction of travel is hardly fixed, once the heading is free to change.
bool slides(const Eigen::Matrix3d& information) {
  const Eigen::Matrix2d covariance = information.inverse().topLeftCorner<2, 2>();
  return covariance.trace() > square(kCart.sliding_sigma_m);
}
}  // namespace

/// Over the last few scans, in the base's frame. Loggers stamp single scans too unevenly.
Vector3 CartTracker::velocity() const {
  for (std::size_t back = 2; back <= scans_.size(); ++back) {
    const TrackedScan& earlier = scans_[scans_.size() - back];
    const double seconds = toSeconds(scans_.back().time - earlier.time);
    if (seconds < kCart.velocity_seconds) continue;
    return (pose_.inverse() * keyframes_[earlier.keyframe].tracked * earlier.keyframe_from_base).vector() /
           -seconds;
  }
  return Vector3::Zero();
}

PlanEstimate CartTracker::expectedStep(Time time, const std::optional<PlanPose>& odometry) const {
  if (scans_.empty()) return {{}, Eigen::Matrix3d::Identity()};
  if (odometry && last_odometry_) {
    const PlanPose step = last_odometry_->inverse() * *odometry;
    return {step, variances(kWheelShift.onWheels(step), kWheelTurn.onWheels(step)).inverse()};
  }
  const double seconds = std::min(kCart.longest_coast_seconds, toSeconds(time - scans_.back().time));
  return {PlanPose::of(Vector3(seconds * velocity())),
          variances(kCoastShift.coasting(seconds), kCoastTurn.coasting(seconds)).inverse()};
}

/// In the base's frame at the start of the sweep. Beams that crowd together are averaged.
std::vector<Vector2> CartTracker::pointsOf(const Sweep& sweep) const {
  const Vector3 during = velocity() * toSeconds(sweep.length);
  std::vector<Vector2> points;
  double merged = 0;
  for (const Beam& beam : sweep.beams) {
    if (std::hypot(beam.x, beam.y) > kCart.farthest_m) continue;
    Vector2 point = (base_from_lidar_ * Vector3(beam.x, beam.y, 0)).head<2>();
    point += beam.share * (during.head<2>() + during.z() * leftOf(point));
    if (points.empty() || (point - points.back()).norm() > kCart.point_spacing_m) {
      points.push_back(point);
      merged = 1;
    } else {
      points.back() += (point - points.back()) / ++merged;
    }
  }
  return points;
}

PlanMatch CartTracker::match(const std::vector<Vector2>& points, const PlanEstimate& expected) {
  PlanMatch best = map_->match(points, expected.pose, expected);
  // A wheel slipped, the cart turned sharply, or scans are missing.
  const SearchWindow near =
      last_odometry_ ? SearchWindow{expected.pose, kRecovery.wheeled_distance_m, kRecovery.wheeled_angle}
                     : SearchWindow{pose_, kRecovery.coasting_distance_m, kRecovery.coasting_angle};
  for (const RecoveryOptions::Stage& stage : kRecovery.stages) {
    if (best.overlap >= stage.poor_overlap * usual_overlap_) break;
    const SearchWindow window{near.centre, stage.distance_factor * near.distance,
                              stage.angle_factor * near.angle};
    const std::optional<FoundPlace> found =
        searchForPlace(map_->points(), points, window, kRecovery.least_score);
    if (!found) continue;
    const PlanMatch other =
        map_->match(points, found->pose, {expected.pose, expected.information / kRecovery.prior_discount});
    if (other.overlap > best.overlap + stage.least_gain) best = other;
  }
  usual_overlap_ += kCart.overlap_smoothing * (best.overlap - usual_overlap_);
  return best;
}

void CartTracker::add(const Sweep& sweep, const std::optional<PlanPose>& odometry) {
  std::vector<Vector2> points = pointsOf(sweep);
  const PlanEstimate step = expectedStep(sweep.start, odometry);
  last_odometry_ = odometry;
  const bool usable = points.size() >= kCart.fewest_points;
  if (keyframes_.empty() && !usable) return;
  PlanEstimate now{pose_ * step.pose, step.information};
  reckoned_ += step.information.inverse();
  TrackedScan scan{sweep.start, 0, {}, !usable};
  if (map_ && usable) {
    const PlanMatch matched = match(points, now);
    scan.lost = matched.overlap < kCart.lost_overlap;
    if (!scan.lost) now = {matched.pose, matched.information};
    scan.sliding = !odometry && slides(matched.information);
  }
  pose_ = now.pose;
  if (usable && (keyframes_.empty() ||
                 !(keyframes_.back().tracked.inverse() * pose_)
                      .within(kCart.keyframe_distance_m, kCart.keyframe_turn) ||
                 (scan.lost && scans_.back().lost))) {
    const Eigen::Matrix3d from_scene = now.information - step.information;
    addKeyframe(std::move(points), keyframes_.empty() ? Eigen::Matrix3d::Zero()
                                                      : (reckoned_.inverse() + from_scene).inverse().eval());
  }
  scan.keyframe = keyframes_.size() - 1;
  scan.keyframe_from_base = keyframes_.back().tracked.inverse() * pose_;
  scans_.push_back(scan);
}

void CartTracker::addKeyframe(std::vector<Vector2> points, const Eigen::Matrix3d& covariance) {
  const Eigen::Matrix3d step_covariance =
      covariance + variances(kCart.least_step_sigma_m, kCart.least_step_turn_sigma);
  if (!keyframes_.empty()) filter_.predict(keyframes_.back().tracked.inverse() * pose_, step_covariance);
  std::vector<ScanLine> lines = extractLines(points, base_from_lidar_.translation.head<2>());
  if (options_.square_lines) constrainToSquare(lines);
  std::vector<LineSighting> sightings = filter_.correct(lines);
  if (!options_.match_scans) pose_ = filter_.pose();
  keyframes_.push_back({pose_, step_covariance, std::move(points), std::move(sightings)});
  reckoned_.setZero();
  if (!options_.match_scans) return;
  std::vector<Vector2> recent;
  for (const Keyframe& keyframe :
       std::span(keyframes_).last(std::min(kCart.local_keyframes, keyframes_.size())))
    addPlaced(recent, keyframe.points, keyframe.tracked);
  map_ = std::make_unique<LocalMap>(recent);
}

}  // namespace plumbline
