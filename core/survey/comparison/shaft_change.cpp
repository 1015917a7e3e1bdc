#include "core/survey/comparison/shaft_change.h"

#include <algorithm>

#include "core/foundation/base/units.h"
#include "core/shaft/walls/shaft_shape.h"

namespace plumbline {
namespace {

/// Beyond the outermost landings, the shift at those holds.
double shiftedHeight(const std::vector<double>& from, const std::vector<double>& to, double height) {
  const double held = std::clamp(height, from.front(), from.back());
  return interpolate(from, to, held) + height - held;
}

}  // namespace

double ShaftChange::laterHeight(double earlier_height) const {
  return shiftedHeight(earlier_heights, later_heights, earlier_height);
}

double ShaftChange::earlierHeight(double later_height) const {
  return shiftedHeight(later_heights, earlier_heights, later_height);
}

Wall ShaftChange::laterWall(Wall earlier_wall) const {
  const Vector3 normal = aboutVertical(quarter_turns * kPi / 2) * inwardNormal(earlier_wall);
  return std::ranges::max(kWalls, {}, [&](Wall wall) { return inwardNormal(wall).dot(normal); });
}

}  // namespace plumbline
