#include "core/foundation/sensors/sweep.h"

#include <algorithm>

#include "core/foundation/base/units.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {
namespace {

constexpr float kFarthestReturn = 200;
constexpr double kLongestSweepSeconds = 2;
constexpr float kNearestReturn = 0.01F;
constexpr double kShortestSweepSeconds = 1e-3;
constexpr double kShortestTurnSeconds = 5e-3;

/// How close in range a neighbour must be: so far, plus a share of the range.
struct IsolationOptions {
  float rod_m = 0.008F;
  float rod_per_range = 0.004F;
  float surface_m = 0.015F;
  float surface_per_range = 0.005F;
  float steepest_slope = 2.75F;  ///< a surface turned 70 degrees from the beam
  float most_beams_apart = 6;
};
constexpr IsolationOptions kIsolation;

struct MixedPixelOptions {
  float least_step_m = 0.01F;  ///< from each of the two surfaces
  float least_edge_m = 0.05F;
  float least_edge_ratio = 4;  ///< to the steps beside it
};
constexpr MixedPixelOptions kMixedPixel;

struct Return {
  int index = 0;
  float range = 0;
};

double angleStep(const LaserScan& scan) {
  const double extent = static_cast<double>(scan.angle_max) - scan.angle_min;
  if (scan.angle_increment == 0) return extent / static_cast<double>(scan.ranges.size() - 1);
  // Some drivers swap the limits and leave the increment positive.
  return extent == 0 ? scan.angle_increment : std::copysign(scan.angle_increment, extent);
}

std::vector<Return> realReturns(const LaserScan& scan) {
  const float nearest = scan.range_min > kNearestReturn ? scan.range_min : kNearestReturn;
  const float farthest =
      scan.range_max > nearest ? std::min(scan.range_max, kFarthestReturn) : kFarthestReturn;
  std::vector<Return> returns;
  returns.reserve(scan.ranges.size());
  for (std::size_t i = 0; i < scan.ranges.size(); ++i) {
    const float range = scan.ranges[i];
    if (range >= nearest && range < farthest) returns.push_back({static_cast<int>(i), range});
  }
  return returns;
}

/// Glare has a random range, so it lacks the two close neighbours that a real surface gives. A thin rod
/// gives only one, but at the very same range.
bool isIsolated(const std::vector<Return>& returns, std::size_t i, float step) {
  const Return& own = returns[i];
  int neighbours = 0;
  for (std::size_t j = i - std::min<std::size_t>(i, 3); j < std::min(i + 4, returns.size()); ++j) {
    const auto apart = static_cast<float>(std::abs(returns[j].index - own.index));
    if (apart == 1 &&
        std::abs(returns[j].range - own.range) < kIsolation.rod_m + kIsolation.rod_per_range * own.range)
      return false;
    const float reach = kIsolation.surface_m +
                        own.range * (kIsolation.surface_per_range + kIsolation.steepest_slope * step * apart);
    if (j != i && apart <= kIsolation.most_beams_apart && std::abs(returns[j].range - own.range) < reach &&
        ++neighbours == 2)
      return false;
  }
  return true;
}

/// A beam that straddles an edge reads between the near and the far surface.
bool isMixed(const std::vector<Return>& returns, std::size_t i) {
  if (i < 2 || i + 2 >= returns.size()) return false;
  const float in = returns[i].range - returns[i - 1].range;
  const float out = returns[i + 1].range - returns[i].range;
  const float beside = std::max(std::abs(returns[i - 1].range - returns[i - 2].range),
                                std::abs(returns[i + 2].range - returns[i + 1].range));
  return in * out > 0 && std::min(std::abs(in), std::abs(out)) > kMixedPixel.least_step_m &&
         std::abs(in + out) > std::max(kMixedPixel.least_edge_m, kMixedPixel.least_edge_ratio * beside);
}

}  // namespace

Sweep makeSweep(const LaserScan& scan, Duration turn_period, const LidarCorrection& correction) {
  Sweep sweep{.start = scan.time + correction.time_offset, .beams = {}};
  if (scan.ranges.size() < 2) return sweep;
  const double step = angleStep(scan);
  const auto steps = static_cast<double>(scan.ranges.size() - 1);
  if (!std::isfinite(step + scan.angle_min) || step == 0 || std::abs(step) * steps > 4 * kPi) return sweep;

  double seconds = std::abs(scan.time_increment_s) * steps;
  sweep.timing_stated = seconds > kShortestSweepSeconds && seconds < kLongestSweepSeconds;
  if (!sweep.timing_stated) {
    const bool turn_stated =
        scan.scan_time_s > kShortestTurnSeconds && scan.scan_time_s < kLongestSweepSeconds;
    const double turn_s =
        turn_stated ? scan.scan_time_s : std::min(toSeconds(turn_period), kLongestSweepSeconds);
    seconds = turn_s * std::min(1.0, std::abs(step) * steps / (2 * kPi));
  }
  sweep.length = fromSeconds(seconds);
  // A negative increment says that the first beam, which carries the stamp, was the last one measured.
  const bool backwards = sweep.timing_stated && scan.time_increment_s < 0;
  if (backwards) sweep.start -= sweep.length;

  const std::vector<Return> returns = realReturns(scan);
  sweep.beams.reserve(returns.size());
  for (std::size_t i = 0; i < returns.size(); ++i) {
    if (isIsolated(returns, i, static_cast<float>(std::abs(step))) || isMixed(returns, i)) continue;
    const auto [index, range] = returns[i];
    const auto angle = scan.angles.size() == scan.ranges.size()
                           ? scan.angles[index]
                           : static_cast<float>(scan.angle_min + step * index);
    if (!std::isfinite(angle)) continue;
    const auto share = static_cast<float>(index / steps);
    // The angle's scale applies from the x axis either way, however the scan counts its angles.
    const Eigen::Vector2f point =
        correction.pointAt(range, std::abs(angle) > kPi ? std::remainder(angle, 2 * kPi) : angle)
            .cast<float>();
    sweep.beams.push_back({point.x(), point.y(), backwards ? 1 - share : share});
  }
  correction.pattern.removeFrom(sweep);
  sweep.rejected = returns.size() - sweep.beams.size();
  return sweep;
}

}  // namespace plumbline
