#pragma once

#include <span>
#include <vector>

#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// The mean of the points in each cube of that side (PCL's voxel grid).
std::vector<Vector3> thinnedToCubes(std::span<const Vector3> points, double side);

/// The same in plan.
std::vector<Vector2> thinnedToSquares(std::span<const Vector2> points, double side);

}  // namespace plumbline
