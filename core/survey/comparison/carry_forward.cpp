#include <set>

#include "core/survey/comparison/compare.h"
#include "core/survey/comparison/shaft_change.h"
#include "core/survey/inspection/inspection.h"

namespace plumbline {
namespace {

/// A finding has grown once it is larger by this factor, and by this length too.
constexpr double kGrowthFactor = 1.2;
constexpr double kGrowthMargin = 0.05;
/// Two findings are one if the middle of either is within this of the other's extent.
constexpr double kSameFinding = 0.15;

Trend growthOf(const Finding& before, const Finding& after) {
  const bool comparable = before.shape != Shape::kPoint && after.shape != Shape::kPoint;
  return comparable && after.extent() > kGrowthFactor * before.extent() + kGrowthMargin ? Trend::kGrown
                                                                                        : Trend::kUnchanged;
}

/// Its absence means a repair only if the later survey saw the place, and the software found it the first
/// time by the same means.
bool wouldBeFoundAgain(const Finding& finding, const Inspection& later) {
  const Vector3 centre = finding.centre();
  if (centre.z() < later.result.lowest_height || centre.z() > later.result.highest_height) return false;
  if (finding.kind == "bulge") return true;
  const bool detectable = finding.kind == "corrosion" || finding.kind == "water" || finding.kind == "crack";
  return detectable &&
         later.album.tiles.contains({later.shape.wallNear(centre), static_cast<int>(std::floor(centre.z()))});
}

}  // namespace

Vector3 inLaterFrame(const Vector3& point, const Inspection& earlier, const Inspection& later,
                     const ShaftChange& change) {
  const double height = change.laterHeight(point.z());
  const Outline before = earlier.shape.at(point.z());
  const Outline after = later.shape.at(height);
  return lifted(
      rotated(point.head<2>() - Vector2(before.centre(0), before.centre(1)), change.quarter_turns * kPi / 2) +
          Vector2(after.centre(0), after.centre(1)),
      height);
}

Findings carryForward(const Inspection& earlier, const Inspection& later, Findings findings,
                      const ShaftChange& change) {
  std::int64_t last_id = findings.empty() ? 0 : std::ranges::max(findings, {}, &Finding::id).id;
  std::set<std::int64_t> paired;
  for (Finding old : earlier.notes.findings) {
    if (old.status == FindingStatus::kRejected) continue;
    for (Vector3& point : old.points) point = inLaterFrame(point, earlier, later, change);
    const auto distance = [&](const Finding& finding) {
      const bool eligible = finding.kind == old.kind && !paired.contains(finding.id) &&
                            (finding.status != FindingStatus::kRejected || finding.carried);
      return eligible
                 ? (finding.centre() - old.centre()).norm() - std::max(finding.extent(), old.extent()) / 2
                 : HUGE_VAL;
    };
    if (const auto match = std::ranges::min_element(findings, {}, distance);
        match != findings.end() && distance(*match) < kSameFinding) {
      paired.insert(match->id);
      if (match->carried) continue;
      match->trend = growthOf(old, *match);
      // An untouched suggestion takes over what the inspector decided last time.
      if (match->author.empty())
        std::tie(match->status, match->severity, match->note, match->action, match->author) =
            std::tie(old.status, old.severity, old.note, old.action, old.author);
    } else if (old.status == FindingStatus::kAccepted) {
      paired.insert(old.id = ++last_id);
      old.carried = true;
      old.status = FindingStatus::kSuggested;
      old.trend = wouldBeFoundAgain(old, later) ? Trend::kRepaired : Trend::kUnchecked;
      findings.push_back(old);
    }
  }
  for (Finding& finding : findings) {
    if (!paired.contains(finding.id) && !finding.carried && finding.status != FindingStatus::kRejected)
      finding.trend = Trend::kNew;
  }
  return findings;
}

}  // namespace plumbline
