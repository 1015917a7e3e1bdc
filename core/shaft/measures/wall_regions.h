#pragma once

#include <opencv2/core.hpp>

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/walls/shaft_shape.h"

namespace plumbline {

/// Depths on a wall, with a row for each level from the bottom up, and columns in the direction of `along`.
struct WallGrid {
  static constexpr double kCell = 0.05;

  Wall wall = Wall::kFront;
  double first_along = 0;  ///< the first column's middle
  int first_level = 0;
  cv::Mat_<float> depths{};  ///< NaN where there is no wall
};

/// The parts that are deeper than `least`. Parts with a narrow gap between them count as one.
std::vector<WallRegion> regionsDeeperThan(const WallGrid& grid, double least);

/// The region's four corners, given where its wall lies at each height.
std::vector<Vector3> cornersOf(const WallRegion& region, const ShaftShape& shape);

}  // namespace plumbline
