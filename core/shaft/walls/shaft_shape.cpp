#include "core/shaft/walls/shaft_shape.h"

#include <algorithm>

#include "core/foundation/base/statistics.h"

namespace plumbline {
namespace {

constexpr std::size_t kPointsLookedAt = 1000;
constexpr std::size_t kFewestStripPoints = 15;
constexpr double kShortOfLastLevel = 1.001;  ///< so that there is always a level above
constexpr double kLongestCast = 100;         ///< for a ray that meets no wall

/// +1 where `along` grows to the right, as seen from inside.
double rightwards(Wall wall) {
  return wall == Wall::kBack || wall == Wall::kLeft ? 1 : -1;
}

Wall nearestOf(const Outline& outline, const Vector3& point) {
  return std::ranges::min(
      kWalls, {}, [&](Wall wall) { return inwardSign(wall) * (point[normalAxis(wall)] - outline[wall]); });
}

}  // namespace

ShaftShape::ShaftShape(const Cloud& cloud, const Outline& mean) : mean_(mean) {
  if (cloud.slabs.empty()) return;
  first_level_ = cloud.slabs.front().level;
  Outline last = mean;
  for (const Slab& slab : cloud.slabs) {
    PerWall<std::vector<double>> positions;
    for (const CloudPoint& point :
         std::span(slab.points).first(std::min(kPointsLookedAt, slab.points.size()))) {
      if (std::isnan(point.deviation)) continue;
      const Wall wall = nearestOf(last, {point.x, point.y, point.z});
      positions[wall].push_back(point.plan(normalAxis(wall)));
    }
    for (const Wall wall : kWalls) {
      if (positions[wall].size() >= kFewestStripPoints) last[wall] = median(std::move(positions[wall]));
    }
    levels_.resize(slab.level - first_level_ + 1, last);
  }
}

Outline ShaftShape::at(double height) const {
  if (levels_.size() < 2) return mean_;
  const double place = std::clamp(height / kLevelSpacing - first_level_, 0.0,
                                  static_cast<double>(levels_.size()) - kShortOfLastLevel);
  const auto below = static_cast<std::size_t>(place);
  Outline outline = levels_[below];
  for (const Wall wall : kWalls)
    outline[wall] += (place - static_cast<double>(below)) * (levels_[below + 1][wall] - outline[wall]);
  return outline;
}

Vector3 ShaftShape::pointOn(Wall wall, double along, double height) const {
  Vector3 point(along, along, height);
  point[normalAxis(wall)] = at(height)[wall];
  return point;
}

Wall ShaftShape::wallNear(const Vector3& point) const {
  return nearestOf(at(point.z()), point);
}

double ShaftShape::cast(const Vector3& origin, const Vector3& direction) const {
  double times = 0;
  for (int refinement = 0; refinement < 2; ++refinement) {
    const Outline outline = at(origin.z() + times * direction.z());
    times = kLongestCast;
    for (const int axis : {0, 1}) {
      const Wall wall = direction[axis] > 0 ? highWall(axis) : lowWall(axis);
      if (direction[axis] != 0) times = std::min(times, (outline[wall] - origin[axis]) / direction[axis]);
    }
  }
  return times;
}

double ShaftShape::fromLeft(Wall wall, double along) const {
  return widthOf(wall) / 2 + rightwards(wall) * (along - mean_.centre(alongAxis(wall)));
}

double ShaftShape::alongAt(Wall wall, double from_left) const {
  return mean_.centre(alongAxis(wall)) + rightwards(wall) * (from_left - widthOf(wall) / 2);
}

}  // namespace plumbline
