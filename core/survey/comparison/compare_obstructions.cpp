#include <algorithm>

#include "core/survey/comparison/compare.h"
#include "core/survey/comparison/shaft_change.h"
#include "core/survey/inspection/inspection.h"

namespace plumbline {
namespace {

constexpr double kLeastDepthChange = 0.015;
/// How far apart two surveys may place one obstruction.
constexpr double kSlackInPlan = 0.05;
constexpr double kSlackInHeight = 0.1;

/// Of those at the same place, the one most like it. A pipe is no counterpart of a corbel that it passes.
const Obstruction* counterpartOf(const Obstruction& one, const std::vector<Obstruction>& others) {
  const Vector3 slack(kSlackInPlan, kSlackInPlan, kSlackInHeight);
  const Eigen::AlignedBox3d around(one.box.min() - slack, one.box.max() + slack);
  std::pair<double, const Obstruction*> best{HUGE_VAL, nullptr};
  for (const Obstruction& other : others) {
    const auto [shorter, taller] = std::minmax({one.box.sizes().z(), other.box.sizes().z()});
    const double apart = (one.box.center() - other.box.center()).norm() + taller - shorter;
    if (around.intersects(other.box) && (shorter > 1 || taller < shorter + 1) && apart < best.first)
      best = {apart, &other};
  }
  return best.second;
}

bool wasSurveyed(const ShaftResult& result, double height) {
  constexpr double kMargin = 0.15;
  return height > result.lowest_height + kMargin && height < result.highest_height - kMargin &&
         std::ranges::none_of(
             result.heights.unsurveyed,
             [&](const HeightSpan& span) {
               return height > span.from.value_or(-HUGE_VAL) - kMargin &&
                      height < span.to.value_or(HUGE_VAL) + kMargin;
             });
}

}  // namespace

void compareObstructions(const Inspection& earlier, const Inspection& later, ShaftChange& change) {
  if (!earlier.result.counts_obstructions || !later.result.counts_obstructions) {
    change.warnings.push_back(
        Text::tr("Obstructions are not compared, as one result is from a version that did not look for them. "
                 "Inspect that session again."));
    return;
  }
  std::vector<Obstruction> before = earlier.result.obstructions;
  for (Obstruction& old : before) {
    old.box = Eigen::AlignedBox3d(inLaterFrame(old.box.min(), earlier, later, change))
                  .extend(inLaterFrame(old.box.max(), earlier, later, change));
    old.wall = change.laterWall(old.wall);
    old.findMiddle();
  }
  const double least = std::max(earlier.result.least_obstruction, later.result.least_obstruction);
  const auto add = [&](ObstructionTrend trend, const Obstruction& which, double depth_before,
                       const Measured& by) {
    change.obstructions.push_back(
        {trend, which.kind, which.role, which.wall, which.along, which.height, depth_before, by});
  };
  // One that barely counts may be found in one survey and not in the other.
  const auto is_plain = [&](const Obstruction& which) {
    return which.depth.value > least + 3 * which.depth.sigma;
  };
  int other_roles = 0;
  for (const Obstruction& now : later.result.obstructions) {
    const Obstruction* old = counterpartOf(now, before);
    if (old == nullptr) {
      if (is_plain(now) && wasSurveyed(earlier.result, change.earlierHeight(now.height)))
        add(ObstructionTrend::kNew, now, 0, now.depth);
      continue;
    }
    other_roles += (old->role == Role::kStructure) != (now.role == Role::kStructure) ? 1 : 0;
    const Measured by{now.depth.value - old->depth.value, std::hypot(now.depth.sigma, old->depth.sigma)};
    if (old->wall == now.wall && std::abs(by.value) > std::max(kLeastDepthChange, 3 * by.sigma))
      add(ObstructionTrend::kChanged, now, old->depth.value, by);
  }
  for (const Obstruction& old : before) {
    if (counterpartOf(old, later.result.obstructions) == nullptr && is_plain(old) &&
        wasSurveyed(later.result, old.height))
      add(ObstructionTrend::kGone, old, old.depth.value, {-old.depth.value, old.depth.sigma});
  }
  if (other_roles > 0)
    change.warnings.push_back(Text::tr("Obstructions that are structure in only one of the surveys, and so "
                                       "may change the clear box: %1.")
                                  .arg(other_roles));
}

}  // namespace plumbline
