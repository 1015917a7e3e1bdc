#include "core/rooms/cart/cart_tracker.h"

#include <Eigen/Eigenvalues>

#include "core/estimation/registration/place_search.h"

namespace plumbline {
namespace {
constexpr double kKeyframeDistance = 0.25;
constexpr double kKeyframeTurn = 12 * kDegree;
constexpr std::size_t kLocalKeyframes = 40;
constexpr double kPointSpacing = 0.04;
constexpr double kFarthestUsed = 40;
constexpr std::size_t kFewestScanPoints = 15;
constexpr double kLostOverlap = 0.25;

Eigen::Matrix3d variances(double distance, double angle) {
  return Vector3(square(distance), square(distance), square(angle)).asDiagonal();
}

/// Whether some direction of travel is hardly fixed, once the heading is free to change.
bool slides(const Eigen::Matrix3d& information) {
  const Eigen::Matrix2d covariance = information.inverse().topLeftCorner<2, 2>();
  return covariance.trace() > square(0.06);
}
}  // namespace

/// Over the last half second or so, in the base's frame. Loggers stamp single scans too unevenly.
Vector3 CartTracker::velocity() const {
  for (std::size_t back = 2; back <= scans_.size(); ++back) {
    const TrackedScan& earlier = scans_[scans_.size() - back];
    const double seconds = toSeconds(scans_.back().time - earlier.time);
    if (seconds < 0.15) continue;
    return (pose_.inverse() * keyframes_[earlier.keyframe].tracked * earlier.keyframe_from_base).vector() /
           -seconds;
  }
  return Vector3::Zero();
}

PlanEstimate CartTracker::expectedStep(Time time, const std::optional<PlanPose>& odometry) const {
  if (scans_.empty()) return {{}, Eigen::Matrix3d::Identity()};
  if (odometry && last_odometry_) {
    const PlanPose step = last_odometry_->inverse() * *odometry;
    const double moved = step.place.norm();
    const double turned = std::abs(step.heading);
    return {step, variances(0.003 + 0.04 * std::sqrt(moved) + 0.03 * turned,
                            0.005 + 0.05 * std::sqrt(moved) + 0.3 * turned)
                      .inverse()};
  }
  const double seconds = std::min(0.3, toSeconds(time - scans_.back().time));
  return {PlanPose::of(Vector3(seconds * velocity())),
          variances(0.05 + 0.5 * seconds, 0.1 + seconds).inverse()};
}

/// In the base's frame at the start of the sweep. Beams that crowd together are averaged.
std::vector<Vector2> CartTracker::pointsOf(const Sweep& sweep) const {
  const Vector3 during = velocity() * toSeconds(sweep.length);
  std::vector<Vector2> points;
  double merged = 0;
  for (const Beam& beam : sweep.beams) {
    if (std::hypot(beam.x, beam.y) > kFarthestUsed) continue;
    Vector2 point = (base_from_lidar_ * Vector3(beam.x, beam.y, 0)).head<2>();
    point += beam.share * (during.head<2>() + during.z() * leftOf(point));
    if (points.empty() || (point - points.back()).norm() > kPointSpacing) {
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
  const SearchWindow near = last_odometry_ ? SearchWindow{expected.pose, 0.3, 25 * kDegree}
                                           : SearchWindow{pose_, 0.6, 40 * kDegree};
  const SearchWindow far{near.centre, 2.5 * near.distance, 3 * near.angle};
  for (const auto& [window, poor, gain] : {std::tuple(near, 0.85, 0.1), {far, 0.7, 0.2}}) {
    if (best.overlap >= poor * usual_overlap_) break;
    const std::optional<FoundPlace> found = searchForPlace(map_->points(), points, window, 0.3);
    if (!found) continue;
    const PlanMatch other = map_->match(points, found->pose, {expected.pose, expected.information / 100});
    if (other.overlap > best.overlap + gain) best = other;
  }
  usual_overlap_ += 0.1 * (best.overlap - usual_overlap_);
  return best;
}

void CartTracker::add(const Sweep& sweep, const std::optional<PlanPose>& odometry) {
  std::vector<Vector2> points = pointsOf(sweep);
  const PlanEstimate step = expectedStep(sweep.start, odometry);
  last_odometry_ = odometry;
  const bool usable = points.size() >= kFewestScanPoints;
  if (keyframes_.empty() && !usable) return;
  PlanEstimate now{pose_ * step.pose, step.information};
  reckoned_ += step.information.inverse();
  TrackedScan scan{sweep.start, 0, {}, !usable};
  if (map_ && usable) {
    const PlanMatch matched = match(points, now);
    scan.lost = matched.overlap < kLostOverlap;
    if (!scan.lost) now = {matched.pose, matched.information};
    scan.sliding = !odometry && slides(matched.information);
  }
  pose_ = now.pose;
  if (usable && (keyframes_.empty() ||
                 !(keyframes_.back().tracked.inverse() * pose_).within(kKeyframeDistance, kKeyframeTurn) ||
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
  const Eigen::Matrix3d step_covariance = covariance + variances(0.003, 0.05 * kDegree);
  if (!keyframes_.empty()) filter_.predict(keyframes_.back().tracked.inverse() * pose_, step_covariance);
  std::vector<ScanLine> lines = extractLines(points, base_from_lidar_.translation.head<2>());
  if (options_.square_lines) constrainToSquare(lines);
  std::vector<LineSighting> sightings = filter_.correct(lines);
  if (!options_.match_scans) pose_ = filter_.pose();
  keyframes_.push_back({pose_, step_covariance, std::move(points), std::move(sightings)});
  reckoned_.setZero();
  if (!options_.match_scans) return;
  std::vector<Vector2> recent;
  for (const Keyframe& keyframe : std::span(keyframes_).last(std::min(kLocalKeyframes, keyframes_.size())))
    addPlaced(recent, keyframe.points, keyframe.tracked);
  map_ = std::make_unique<LocalMap>(recent);
}

}  // namespace plumbline
