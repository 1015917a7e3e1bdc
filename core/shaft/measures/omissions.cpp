#include "core/shaft/measures/omissions.h"

#include "core/foundation/base/units.h"
#include "core/foundation/geometry/cloud.h"

namespace plumbline {
namespace {

constexpr double kBottomSlack = 0.5;     ///< metres above kLowestReachable that need no warning
constexpr double kNotableScatter = 1.2;  ///< times kLeastObstruction

}  // namespace

void warnOfOmissions(ShaftResult& result, double scan_spacing) {
  if (result.lowest_height > kLowestReachable + kBottomSlack) {
    result.warnings.push_back(
        Text::tr("The survey ends %1 m above the pit floor. Nothing below was measured.")
            .arg(result.lowest_height, 1));
  }
  double unmeasured = 0;
  HeightSpan widest{0, 0};
  for (const HeightSpan& gap : result.heights.unsurveyed) {
    if (!gap.from || !gap.to || *gap.from < result.lowest_height || *gap.to > result.highest_height) continue;
    unmeasured += *gap.to - *gap.from;
    if (*gap.to - *gap.from > *widest.to - *widest.from) widest = gap;
  }
  if (unmeasured > 0) {
    result.warnings.push_back(
        Text::tr("%1 m of the height was not measured; the widest gap is from %2 to %3 m.")
            .arg(unmeasured, 1)
            .arg(*widest.from - kLevelSpacing / 2, 1)
            .arg(*widest.to + kLevelSpacing / 2, 1));
  }
  for (const WallResult& wall : result.walls) {
    if (wall.open_side)
      result.warnings.push_back(
          Text::tr("In place of the %1 there are only divider beams. That side is "
                   "measured to their innermost edges, but a flange thinner than %2 mm may have been missed.")
              .arg(labelOf(wall.wall))
              .arg(toMillimetres(2 * scan_spacing), 0));
  }
  for (const CornerColumn& column : result.columns) {
    result.warnings.push_back(
        Text::tr("A column of %1 × %2 mm stands between the %3 and the %4. The clear box keeps out of it.")
            .arg(toMillimetres(column.width), 0)
            .arg(toMillimetres(column.depth), 0)
            .arg(labelOf(column.side))
            .arg(labelOf(column.end)));
  }
  if (result.least_obstruction > kNotableScatter * kLeastObstruction) {
    result.warnings.push_back(
        Text::tr("The points scatter so much that a small obstruction up to %1 mm deep may have been missed.")
            .arg(toMillimetres(result.least_obstruction), 0));
  }
}

}  // namespace plumbline
