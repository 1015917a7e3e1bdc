#include "core/rooms/backpack/backpack_tracker.h"

#include <algorithm>

#include "core/rooms/backpack/plane_adjustment.h"

namespace plumbline {
namespace {
constexpr Duration kFrame = std::chrono::milliseconds(25);
/// After this the IMU alone carries the estimate on.
constexpr Duration kBlindAfter = std::chrono::milliseconds(120);
constexpr int kFreeCoefficients = 5;
constexpr double kTrackingGate = 0.08;
/// After a blind spell, the gate is this many times wider in turn.
constexpr std::array kGateWidenings{8.0, 8.0, 4.0, 2.0, 1.0};

/// For finding the vertical in the first scans.
struct LevellingOptions {
  double shortest_cut_m = 0.8;
  double least_crossing_sine = 0.25;
  double greatest_tilt = 12 * kDegree;
  double level_sine = 0.015;  ///< of a cut that counts as level
};
constexpr LevellingOptions kLevelling;

/// A floor or a ceiling gives level cuts to two lidars, and the vertical is square to both.
Vector3 upFromCuts(const std::vector<PlacedCut>& cuts, const Vector3& guess) {
  Vector3 best = guess;
  double best_length = 0;
  for (const PlacedCut& a : cuts) {
    for (const PlacedCut& b : cuts) {
      const Vector3 across = (a.to - a.from).normalized().cross((b.to - b.from).normalized());
      if (across.norm() < kLevelling.least_crossing_sine ||
          across.normalized().dot(guess) < std::cos(kLevelling.greatest_tilt))
        continue;
      double length = 0;
      for (const PlacedCut& cut : cuts) {
        if (std::abs(across.normalized().dot(cut.to - cut.from)) < kLevelling.level_sine * cut.length())
          length += cut.length();
      }
      if (length > best_length) std::tie(best, best_length) = std::pair(across.normalized(), length);
    }
  }
  return best;
}
}  // namespace

void BackpackTracker::add(const ImuSample& sample) {
  imu_.push_back(sample);
  while (sample.time - imu_.front().time > std::chrono::seconds(1)) imu_.pop_front();
  if (!started_ || sample.time - latest_ < kBlindAfter) return;
  if (!pending_.empty()) advance();
  reach(sample.time - kBlindAfter + kFrame);
  adjust(kTrackingGate);
}

void BackpackTracker::add(const Cut& cut) {
  if (!pending_.empty() && cut.time() - pending_.front().time() >= (started_ ? kFrame : 2 * kFrame)) {
    if (!started_) start();
    advance();
  }
  pending_.push_back(cut);
}

void BackpackTracker::start() {
  std::vector<PlacedCut> slanted;
  for (const Cut& cut : pending_) {
    if (const PlacedCut placed = model_.place(cut);
        !placed.by_level_lidar && placed.length() > kLevelling.shortest_cut_m)
      slanted.push_back(placed);
  }
  const Vector3 up = upFromCuts(slanted, Vector3::UnitZ());
  model_.world_from_body = {pending_.front().time() - kFrame, BackpackModel::kKnotSpacing,
                            PoseVector(0, 0, 0, std::atan2(up.y(), up.z()), -std::asin(up.x()), 0)};
  started_ = true;
}

void BackpackTracker::reach(Time time) {
  PoseSpline& spline = model_.world_from_body;
  // After a long gap, the speed from before it says nothing.
  if (time - spline.end() > std::chrono::seconds(1))
    spline.coefficients.emplace_back(PoseVector(spline.coefficients.back()));
  latest_ = std::max(latest_, time);
  spline.extendTo(latest_ + kFrame / 2);
  while (!window_.empty() && window_.front().cut.time() < windowStart()) {
    if (const auto& [cut, plane] = window_.front(); plane != kNoPlane) settled_[plane].add(model_.place(cut));
    window_.pop_front();
  }
}

Time BackpackTracker::windowStart() const {
  return model_.world_from_body.knot(model_.world_from_body.size() - kFreeCoefficients - 3);
}

void BackpackTracker::advance() {
  const bool was_blind = pending_.front().time() - last_cut_ > kBlindAfter && !model_.map.planes.empty();
  last_cut_ = pending_.back().time();
  reach(last_cut_);
  for (const Cut& cut : pending_) window_.push_back({cut});
  for (const double widening : kGateWidenings) {
    if (widening > 1 && !was_blind) continue;
    for (auto fresh = window_.end() - std::ssize(pending_); fresh != window_.end(); ++fresh)
      fresh->plane = model_.map.find(model_.place(fresh->cut), widening * kTrackingGate).value_or(kNoPlane);
    adjust(widening * kTrackingGate);
  }
  // Only now is the pose good enough to found planes on.
  for (auto fresh = window_.end() - std::ssize(pending_); fresh != window_.end(); ++fresh) {
    const PlacedCut placed = model_.place(fresh->cut);
    const std::optional<int> plane = model_.map.find(placed, kTrackingGate);
    fresh->plane = plane == kNoPlane ? model_.map.found(placed) : plane.value_or(kNoPlane);
    if (fresh->plane != kNoPlane) model_.map.add(fresh->plane, placed);
  }
  settled_.resize(model_.map.planes.size());
  pending_.clear();
}

void BackpackTracker::adjust(double gate) {
  std::vector<int> planes;
  const auto counts = [&](int plane) { return plane != kNoPlane && model_.map.planes[plane].isSure(); };
  for (const auto& [cut, plane] : window_) {
    if (std::ranges::find(planes, plane) == planes.end() && counts(plane)) planes.push_back(plane);
  }
  PlaneAdjustment adjustment(model_, std::max(0, model_.world_from_body.size() - kFreeCoefficients), planes);
  for (const auto& [cut, plane] : window_) {
    if (counts(plane)) adjustment.addCut(cut, plane, gate / 3);
  }
  for (const int plane : planes) adjustment.addSettled(plane, settled_[plane]);
  for (const ImuSample& sample : imu_) {
    if (sample.time > windowStart()) adjustment.addImu(sample);
  }
  // Without a step the spline carries on as predicted. The whole adjustment reports a path that it cannot
  // mend.
  if (const std::optional<Eigen::VectorXd> step = adjustment.solve()) adjustment.apply(*step);
}

}  // namespace plumbline
