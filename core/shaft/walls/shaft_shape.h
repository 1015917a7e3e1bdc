#pragma once

#include <vector>

#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/pose.h"
#include "core/foundation/geometry/walls.h"

namespace plumbline {

/// The four walls as flat strips, level by level, with no openings or fixtures.
class ShaftShape {
 public:
  ShaftShape() = default;
  /// The cloud must have its deviations, and its slabs in random order.
  ShaftShape(const Cloud& cloud, const Outline& mean);

  [[nodiscard]] const Outline& mean() const { return mean_; }
  [[nodiscard]] Outline at(double height) const;
  [[nodiscard]] Vector3 pointOn(Wall wall, double along, double height) const;
  /// The wall whose plane is nearest, or that the point lies behind.
  [[nodiscard]] Wall wallNear(const Vector3& point) const;
  /// How many times `direction` leads from inside the shaft to a wall.
  [[nodiscard]] double cast(const Vector3& origin, const Vector3& direction) const;

  [[nodiscard]] double widthOf(Wall wall) const { return mean_.size(alongAxis(wall)); }
  /// Pictures show a wall as seen from inside the shaft. These turn `along` into metres from its left edge.
  [[nodiscard]] double fromLeft(Wall wall, double along) const;
  [[nodiscard]] double alongAt(Wall wall, double from_left) const;

 private:
  Outline mean_;
  int first_level_ = 0;
  std::vector<Outline> levels_;
};

inline Vector3 inwardNormal(Wall wall) {
  return inwardSign(wall) * Vector3::Unit(normalAxis(wall));
}

/// The walls in the order in which they pass when one turns to the right.
inline constexpr std::array<Wall, 4> kUnrolledWalls{Wall::kFront, Wall::kLeft, Wall::kBack, Wall::kRight};

}  // namespace plumbline
