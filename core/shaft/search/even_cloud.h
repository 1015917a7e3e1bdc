#pragma once

#include <opencv2/core.hpp>

#include <vector>

#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// The cloud with one point left in each small box, so that density no longer matters.
struct EvenCloud {
  static constexpr double kCell = 0.05;
  static constexpr double kSlice = 0.25;
  static constexpr double kFarthestFromMiddle = 30;
  static constexpr int kCells = static_cast<int>(2 * kFarthestFromMiddle / kCell) + 1;

  static int cellAt(double place) { return static_cast<int>((place + kFarthestFromMiddle) / kCell); }
  static int sliceAt(double height) { return static_cast<int>(std::lround(height / kSlice)); }

  explicit EvenCloud(const std::vector<Vector3>& all);

  /// Those above the places in plan that are filled at many heights, as only walls are.
  [[nodiscard]] std::vector<Vector3> upright(double share) const;

  std::vector<Vector3> points;
  cv::Mat_<int> slices_by_cell =
      cv::Mat_<int>(kCells, kCells, 0);  ///< at how many heights something is there
};

std::vector<double> coordinates(const std::vector<Vector3>& points, int axis);

}  // namespace plumbline
