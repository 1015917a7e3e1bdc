#include "devices/safety/safety_watch.h"

#include "core/engine/live/live_engine.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

constexpr Duration kLongestBlindness = 500ms;
constexpr Duration kStalestEstimate = 3s;
constexpr double kFar = 1e3;

void keepLatest(std::deque<double>& values, double value, std::size_t count) {
  values.push_back(value);
  if (values.size() > count) values.pop_front();
}

}  // namespace

void SafetyWatch::note(const Measurement& measurement, Time now) {
  last_heard_[static_cast<StreamKind>(measurement.index())] = now;
  if (const auto* scan = std::get_if<LaserScan>(&measurement)) noteScan(*scan);
  const auto* sample = std::get_if<RangeSample>(&measurement);
  if (sample == nullptr) return;
  // No measurement counts as too far, and too close as zero.
  keepLatest(ranges_, std::isnan(sample->range) ? kFar : std::clamp<double>(sample->range, 0, kFar),
             kRangeWindow);
  if (floorRange()) last_floor_ = now;
}

void SafetyWatch::noteScan(const LaserScan& scan) {
  // Glare gives lone short returns, so an obstacle must show in neighbouring beams. What is nearer than the
  // rig's radius is the rig itself.
  std::deque<double> run;
  double nearest = kFar;
  for (const float range : scan.ranges) {
    if (!(range > rig_radius_ && range < kFar)) continue;
    keepLatest(run, range, 3);
    if (run.size() == 3) nearest = std::min(nearest, std::ranges::max(run));
  }
  // A lidar that sees nothing is as good as silent.
  if (nearest == kFar) last_heard_.erase(StreamKind::kLidar);
  keepLatest(clearances_, nearest - rig_radius_, 2);
}

void SafetyWatch::noteHoist(double position) {
  hoist_position_ = position;
  if (const std::optional<double> range = floorRange()) last_fix_ = {*range, position};
}

bool SafetyWatch::seesFloor(Time now) const {
  return now - last_floor_ <= kLongestBlindness;
}

std::optional<double> SafetyWatch::floorRange() const {
  if (ranges_.size() < kRangeWindow) return std::nullopt;
  const double range = median({ranges_.begin(), ranges_.end()});
  return range < kFar ? std::optional(range) : std::nullopt;
}

std::optional<double> SafetyWatch::expectedFloorRange() const {
  if (!last_fix_ || !hoist_position_) return floorRange();
  return last_fix_->range + *hoist_position_ - last_fix_->hoist_position;
}

std::optional<Text> SafetyWatch::pitHazard(const ScanPlan& plan, Time now) const {
  const std::optional<double> range = expectedFloorRange();
  if (range && *range < kLeastPitClearance)
    return Text::tr("The rig is too near the pit floor, or something is below it.");
  if (seesFloor(now)) return std::nullopt;
  if (range && *range < 4) return Text::tr("The rangefinder has lost the pit floor, which must be near.");
  if (!range && !plan.longest_descent && hoist_position_)
    return Text::tr("The rangefinder does not see the pit floor. Give the longest descent that is safe.");
  return std::nullopt;
}

std::optional<Text> SafetyWatch::hazard(Direction direction, const ScanPlan& plan, Time now) const {
  for (const StreamKind kind : {StreamKind::kRangefinder, StreamKind::kLidar, StreamKind::kImu}) {
    const auto heard = last_heard_.find(kind);
    if (heard == last_heard_.end() || now - heard->second > kLongestBlindness)
      return Text::tr("The %1 is silent.").arg(labelOf(kind));
  }
  if (direction == Direction::kDown) {
    if (std::optional<Text> pit = pitHazard(plan, now)) return pit;
  }
  if (const double clearance = std::ranges::max(clearances_); clearance < plan.wall_clearance)
    return Text::tr("The rig is within %1 mm of a wall or an obstacle.").arg(toMillimetres(clearance), 0);
  return std::nullopt;
}

std::optional<Text> SafetyWatch::swingHazard(const ScanPlan& plan, const LiveSnapshot* live, Time now) {
  if (live == nullptr || now - live->time > kStalestEstimate)
    return Text::tr("The computer is too busy to watch the rig's swing.");
  if (live->swing > plan.widest_swing)
    return Text::tr("The rig swings by %1 mm, which is too much.").arg(toMillimetres(live->swing), 0);
  return std::nullopt;
}

}  // namespace plumbline
