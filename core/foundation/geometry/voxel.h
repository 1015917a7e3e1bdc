#pragma once

#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// A number for each cube of a grid, unique within a million cubes of the origin. Cubes are centred on the
/// grid.
inline std::int64_t voxelOf(const Vector3& point, double side) {
  constexpr std::int64_t kAcross = 1 << 21;
  const Eigen::Array<std::int64_t, 3, 1> cell =
      (point.array() / side + (kAcross + 1) / 2.0).cast<std::int64_t>();
  return (cell.x() * kAcross + cell.y()) * kAcross + cell.z();
}

}  // namespace plumbline
