#include "core/shaft/path/rail_datum.h"

#include <map>

#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/cloud.h"

namespace plumbline {
namespace {

constexpr double kGuidePlay = 3e-4;
constexpr double kGuidePlayLength = 1;  ///< of rail, over which it changes
constexpr double kVibrationSeconds = 0.2;
constexpr double kOutlyingShare = 0.02;
constexpr double kMostTurning = 2 * kDegree;
constexpr double kMostSway = 0.003;

/// The robust size of the bend in `value` over a second or so. Walls that step now and then leave it
/// small; a swing does not.
double sway(const std::vector<WallFix>& fixes, const auto& value, double half_span) {
  Series series;
  for (const WallFix& fix : fixes) series.add(fix.seconds, value(fix));
  std::vector<double> bends;
  bends.reserve(fixes.size());
  for (const WallFix& fix : fixes) {
    bends.push_back(value(fix) -
                    (series.at(fix.seconds - half_span) + series.at(fix.seconds + half_span)) / 2);
  }
  return robustSigma(std::move(bends)) / std::sqrt(1.5);
}

std::optional<Text> whyNotOnRails(const std::vector<WallFix>& fixes, const InertialTrack& track) {
  std::vector<double> headings;
  headings.reserve(fixes.size());
  for (const WallFix& fix : fixes)
    headings.push_back(track.gyroHeading().at(fix.seconds) + fix.heading_correction);
  if (const double turning = quantile(headings, 1 - kOutlyingShare) - quantile(headings, kOutlyingShare);
      turning > kMostTurning) {
    return Text::tr("the rig turned by %1 degrees, which a car cannot").arg(turning / kDegree, 0);
  }
  for (const int axis : {0, 1}) {
    // Uneven walls move the midline about half as much as they change the size.
    const double moved = sway(fixes, [&](const WallFix& fix) { return fix.offset[axis]; }, 1);
    const double uneven = sway(fixes, [&](const WallFix& fix) { return fix.size[axis]; }, 1);
    if (moved > kMostSway + uneven) return Text::tr("the rig swung from side to side, which a car cannot");
  }
  return std::nullopt;
}

}  // namespace

SidewaysFit fitToRails(const std::vector<WallFix>& fixes, const InertialTrack& track) {
  SidewaysFit fit;
  fit.refusal = whyNotOnRails(fixes, track);
  if (fit.refusal) return fit;

  std::map<int, int> sweeps_by_level;
  for (const WallFix& fix : fixes) {
    ++sweeps_by_level[levelOf(fix.height)];
    for (Series& coordinate : fit.path) coordinate.add(fix.seconds, 0);
  }
  const int first_level = sweeps_by_level.begin()->first;
  const int last_level = sweeps_by_level.rbegin()->first;

  // The car vibrates, which averages out over a level's sweeps, and wanders in its guide shoes, which does
  // not.
  const double memory = std::exp(-kLevelSpacing / kGuidePlayLength);
  Random random(1);
  fit.errors = {{ErrorCause::kGuidePlay, std::vector<SidewaysError>(kErrorDraws)}};
  for (const int axis : {0, 1}) {
    const double vibration =
        sway(fixes, [&](const WallFix& fix) { return fix.offset[axis]; }, kVibrationSeconds);
    for (SidewaysError& error : fit.errors.front().draws) {
      error[axis].first_level = first_level;
      double play = random.normal(kGuidePlay);
      for (int level = first_level; level <= last_level; ++level) {
        play = memory * play + random.normal(kGuidePlay * std::sqrt(1 - square(memory)));
        const double shake = random.normal(vibration / std::sqrt(std::max(1, sweeps_by_level[level])));
        error[axis].values.push_back(static_cast<float>(play + shake));
      }
    }
  }
  return fit;
}

}  // namespace plumbline
