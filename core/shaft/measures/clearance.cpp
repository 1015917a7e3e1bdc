#include "core/shaft/measures/clearance.h"

#include "core/foundation/base/units.h"
#include "core/shaft/measures/fit_check.h"
#include "core/shaft/measures/largest_box.h"
#include "core/shaft/measures/verdict.h"

namespace plumbline {

void settleClearance(ShaftResult& result, const PerWall<WallGrid>& walls,
                     const std::optional<DesignSize>& design, const RequiredHeights& required) {
  const ClearBox box = largestBox(*result.inside_walls, result.obstructions, {Role::kStructure}, design);
  const Outline before = result.clearOutline();
  for (Landing& landing : result.landings) {
    if (!landing.setback) continue;
    *landing.setback += inwardSign(landing.wall) * (box.sides[landing.wall].position - before[landing.wall]);
    // It is short, so of the box's uncertainty the scale's share does not count.
    constexpr double kWallSigma = 0.001;
    const auto& [size, sigma] = box.size.at(normalAxis(landing.wall));
    const double side_variance =
        std::max(0.0, square(sigma) - square(result.quality.lidar_scale_sigma * size));
    landing.setback_sigma = std::sqrt(side_variance + square(kWallSigma));
  }
  result.clear_width = box.size[0];
  result.clear_depth = box.size[1];
  result.clear_box.assign(box.sides.values.begin(), box.sides.values.end());
  result.width_with_undecided = result.depth_with_undecided = std::nullopt;
  if (std::ranges::count(result.obstructions, Role::kUndecided, &Obstruction::role) > 0) {
    const ClearBox cautious =
        largestBox(*result.inside_walls, result.obstructions, {Role::kStructure, Role::kUndecided}, design);
    result.width_with_undecided = cautious.size[0];
    result.depth_with_undecided = cautious.size[1];
  }
  if (design) result.fit = checkFit(walls, result.obstructions, box, *design);
  judge(result, design, required);
}

}  // namespace plumbline
