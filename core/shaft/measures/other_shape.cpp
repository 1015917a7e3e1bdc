#include "core/shaft/measures/other_shape.h"

#include "core/shaft/measures/shaft_inspection.h"
#include "core/shaft/walls/cloud_builder.h"
#include "core/shaft/walls/shaft_outline.h"

namespace plumbline {
namespace {

struct OtherShapeOptions {
  std::size_t points_per_level = 500;
  double stray_share = 0.02;    ///< of a level's points, left outside its box
  double level_quantile = 0.8;  ///< of the levels, from the widest to the tightest
  double narrowest_m = 0.5;
  double widest_m = 12;
};
constexpr OtherShapeOptions kOtherShape;

/// Lobbies show through the doors at some levels, so the box is that of the tighter ones.
Outline usualExtent(const Cloud& cloud) {
  PerWall<std::vector<double>> extents;
  for (const Slab& slab : cloud.slabs) {
    for (const Wall wall : kWalls) {
      std::vector<double> places;
      for (std::size_t i = 0; i < slab.points.size();
           i += slab.points.size() / kOtherShape.points_per_level + 1)
        places.push_back(inwardSign(wall) * slab.points[i].plan(normalAxis(wall)));
      extents[wall].push_back(quantile(std::move(places), kOtherShape.stray_share));
    }
  }
  Outline outline;
  for (const Wall wall : kWalls)
    outline[wall] = inwardSign(wall) * quantile(extents[wall], kOtherShape.level_quantile);
  return outline;
}

}  // namespace

InspectedShaft describeOtherShape(Cloud cloud, const InspectionCriteria& criteria) {
  const Outline box = usualExtent(cloud);
  if (std::min(box.size(0), box.size(1)) < kOtherShape.narrowest_m ||
      std::max(box.size(0), box.size(1)) > kOtherShape.widest_m)
    throw NotRectangular();
  const Pose shaft_from_survey{Rotation::Identity(), {-box.centre(0), -box.centre(1), 0}};
  moveInPlan(cloud, shaft_from_survey);
  ShaftResult result;
  result.form = ShaftForm::kOther;
  result.counts_obstructions = true;
  result.reason = Text::tr(
      "The shaft is not rectangular, so its walls cannot be measured. Its cloud, photographs and findings "
      "are all here.");
  result.warnings = {result.reason};
  result.lowest_height = heightOf(cloud.slabs.front().level);
  result.highest_height = heightOf(cloud.slabs.back().level);
  result.tolerance = {criteria.tolerance.name, criteria.tolerance.source,
                      criteria.tolerance.limitFor(result.highest_height)};
  for (const Wall wall : kWalls) {
    result.walls.emplace_back().wall = wall;
    result.walls.back().position = -inwardSign(wall) * box.size(normalAxis(wall)) / 2;
  }
  return {std::move(result), std::move(cloud), shaft_from_survey};
}

}  // namespace plumbline
