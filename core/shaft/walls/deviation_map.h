#pragma once

#include "core/shaft/walls/shaft_shape.h"

namespace plumbline {

/// One wall's deviation in cells, from its left edge and its lowest level. NaN where there is no wall.
struct DeviationMap {
  static constexpr double kCellWidth = 0.05;

  int first_level = 0;
  Eigen::ArrayXXf cells;  ///< a row for each level
};

PerWall<DeviationMap> mapDeviations(const Cloud& cloud, const ShaftShape& shape);

/// The same, less each level's own position: what a straightedge held across the wall would show.
DeviationMap withoutLevels(DeviationMap map);

}  // namespace plumbline
