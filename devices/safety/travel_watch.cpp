#include "devices/safety/travel_watch.h"

#include <utility>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

constexpr Duration kHalfSpan = 1200ms;
constexpr Duration kHistory = 3s;
constexpr Duration kFeltWithin = 700ms;
constexpr Duration kLongestGap = 500ms;
/// These two are second differences of height, in metres.
constexpr double kLargestMiss = 0.05;
constexpr double kLeastFelt = 0.06;
/// Each layer of cable thickens the drum.
constexpr double kScaleTolerance = 0.15;
constexpr double kDecisiveLogOdds = 9;

/// Of the median of nine readings.
double rangeSigma(double range) {
  return std::max(0.01, 0.0035 * range);
}

/// The sum of squares that is left if the rig follows, and the floor has one step in it.
double squaresWithOneStep(const std::deque<Vector2>& fixes) {
  double total = 0;
  double squares = 0;
  for (const Vector2& fix : fixes) {
    total += fix.y() - fix.x();
    squares += square(fix.y() - fix.x());
  }
  double before = 0;
  double explained = 0;
  for (std::size_t count = 1; count < fixes.size(); ++count) {
    before += fixes[count - 1].y() - fixes[count - 1].x();
    explained = std::max(explained, square(before) / static_cast<double>(count) +
                                        square(total - before) / static_cast<double>(fixes.size() - count));
  }
  return squares - explained;
}

}  // namespace

void TravelWatch::noteImu(const ImuSample& sample) {
  if (!forces_.empty() && std::chrono::abs(sample.time - forces_.back().first) > kLongestGap) forces_.clear();
  forces_.emplace_back(sample.time, sample.specific_force);
  while (sample.time - forces_.front().first > kHistory) forces_.pop_front();
}

void TravelWatch::noteFloor(Time time, double range) {
  fresh_floor_.push_back({time, range});
  if (fresh_floor_.size() > 8) fresh_floor_.pop_front();
}

void TravelWatch::noteUncounted(double total) {
  if (total == uncounted_total_) return;
  uncounted_ += total - std::exchange(uncounted_total_, total);
  proved_ = false;
  floor_.clear();
  cable_.clear();
}

void TravelWatch::noteCable(Time time, double position) {
  if (!cable_.empty() && time <= cable_.back().time) return;
  // What the cable did in a gap is unknown.
  if (!cable_.empty() && time - cable_.back().time > 2 * kLongestGap) {
    cable_.clear();
    proved_ = false;
  }
  cable_.push_back({time, position});
  while (time - cable_.front().time > kHistory) cable_.pop_front();
  contradicted_ = false;
  const Time end = forces_.empty() ? time : std::min(time, forces_.back().first);
  const Time begin = end - 2 * kHalfSpan;
  comparing_ = !forces_.empty() && forces_.front().first <= begin && cable_.front().time <= begin;
  if (comparing_) compareWithImu(end);
  gatherFloor();
  compareWithFloor();
}

double TravelWatch::cableAt(Time time) const {
  const auto after = std::ranges::lower_bound(cable_, time, {}, &Reading::time);
  if (after == cable_.end()) return position();
  if (after == cable_.begin()) return after->value;
  const Reading& before = *std::prev(after);
  return std::lerp(before.value, after->value,
                   toSeconds(time - before.time) / toSeconds(after->time - before.time));
}

/// The second difference of height, z(t) - 2 z(t - T) + z(t - 2T), is T squared times the acceleration's mean
/// under a triangle. So it needs no starting speed, and does not drift.
void TravelWatch::compareWithImu(Time end) {
  const Time middle = end - kHalfSpan;
  Vector3 sum = Vector3::Zero();
  double weights = 1e-9;
  for (const auto& [time, force] : forces_) {
    const double weight = std::max(0.0, toSeconds(kHalfSpan - std::chrono::abs(time - middle)));
    sum += weight * force;
    weights += weight;
  }
  const double counted = cableAt(end) - 2 * cableAt(middle) + cableAt(middle - kHalfSpan);
  const double offset = square(toSeconds(kHalfSpan)) * sum.norm() / weights - counted;
  offsets_.push_back(offset);
  if (offsets_.size() > 150) offsets_.pop_front();
  if (std::abs(cableAt(end) - cableAt(middle)) + std::abs(counted) < 0.01) return;

  const double miss = offset - median({offsets_.begin(), offsets_.end()});
  if (std::abs(miss) > kLargestMiss + kScaleTolerance * std::abs(counted))
    return contradict(std::abs(miss + 2 * counted) < 0.5 * std::abs(counted));
  const double earlier = cableAt(end - kFeltWithin);
  if (!proved_ && std::abs(counted) > kLeastFelt && std::abs(miss) < 0.4 * std::abs(counted)) prove(earlier);
  // At a steady speed the IMU feels nothing, but it would have felt the rig being stopped.
  if (proved_ && std::abs(earlier - cableAt(end - kFeltWithin - kHalfSpan)) > 2 * kLargestMiss)
    prove(earlier);
}

void TravelWatch::gatherFloor() {
  for (; !fresh_floor_.empty() && fresh_floor_.front().time <= cable_.back().time; fresh_floor_.pop_front()) {
    const Vector2 fix(cableAt(fresh_floor_.front().time), fresh_floor_.front().value);
    // The beam has moved onto a buffer, or off one.
    if (!floor_.empty() && std::abs(fix.y() - floor_.back().y()) > 0.12 + 5 * rangeSigma(fix.y()))
      floor_.clear();
    if (floor_.empty() || std::abs(fix.x() - floor_.back().x()) > 0.001) floor_.push_back(fix);
  }
  // Only the last metre of travel counts, whichever way it went.
  std::size_t first = floor_.size();
  for (double way = 0; first > 1 && way < 1; --first)
    way += std::abs(floor_[first - 1].x() - floor_[first - 2].x());
  for (; first > 1; --first) floor_.pop_front();
}

/// A sequential test of the range's slope against the cable: 1 if the rig follows, 0 if it is stuck.
void TravelWatch::compareWithFloor() {
  if (floor_.size() < 8) return;
  const auto [lowest, highest] = std::ranges::minmax(floor_, {}, [](const Vector2& fix) { return fix.x(); });
  const double span = highest.x() - lowest.x();
  if (span < 0.12) return;
  LineFitter fitter;
  for (const Vector2& fix : floor_) fitter.add(fix.x(), fix.y());
  const LineFit line = fitter.fit();
  std::vector<double> misses;
  misses.reserve(floor_.size());
  for (const Vector2& fix : floor_) misses.push_back(fix.y() - line.at(fix.x()));
  const double sigma = std::max(rangeSigma(line.value_at_centre), 1.2 * rootMeanSquare(misses));
  const double log_odds = (line.slope - 0.5) * line.spread / square(sigma);
  if (log_odds > kDecisiveLogOdds && std::abs(line.slope - 1) < 0.6) {
    if (!contradicted_ && std::abs(line.centre - position()) < std::abs(trusted_ - position()))
      prove(line.centre);
  } else if (log_odds < -kDecisiveLogOdds && span > 0.4) {
    const double squares = square(rootMeanSquare(misses)) * static_cast<double>(misses.size());
    if (squaresWithOneStep(floor_) > squares + 4 * square(sigma)) contradict(line.slope < -0.6);
  }
}

void TravelWatch::prove(double position) {
  if (std::exchange(caught_, false)) slipped_ += std::max(0.0, trusted_ - position) + uncounted_;
  proved_ = direction_known_ = true;
  trusted_ = position;
  uncounted_ = 0;
}

void TravelWatch::contradict(bool opposite) {
  reversed_ = reversed_ || (opposite && !direction_known_);
  contradicted_ = caught_ = true;
  proved_ = false;
  floor_.clear();
}

double TravelWatch::bound(Direction direction) const {
  const double reach = (direction_known_ ? kLongestUnproved : kFirstMove) - uncounted_;
  return trusted_ + static_cast<int>(direction) * std::max(reach, 0.0);
}

double TravelWatch::slipped() const {
  return slipped_ + (caught_ ? std::max(0.0, trusted_ - position()) + uncounted_ : 0);
}

std::optional<Text> TravelWatch::hazard(Direction direction) const {
  if (reversed_)
    return Text::tr("The rig went the wrong way. Connect it again with the hoist's direction reversed.");
  if (!comparing_ || offsets_.size() < 5)
    return Text::tr("The IMU and the hoist have not been heard for long enough yet.");
  const bool takes_up_slack = direction == Direction::kUp && position() < trusted_;
  if (contradicted_ && !takes_up_slack)
    return Text::tr("The rig does not follow the hoist. It may be caught, or the cable may slip.");
  if (static_cast<int>(direction) * (bound(direction) - position()) < 0.01)
    return Text::tr("Nothing shows that the rig follows the hoist, so it goes no farther this way.");
  return std::nullopt;
}

}  // namespace plumbline
