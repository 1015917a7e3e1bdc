#include "core/shaft/measures/wall_regions.h"

#include <opencv2/imgproc.hpp>

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/walls/shaft_shape.h"

namespace plumbline {
namespace {

constexpr int kJoinedLevels = 3;  ///< parts that a window this high and wide bridges count as one
constexpr int kJoinedColumns = 7;

}  // namespace

std::vector<WallRegion> regionsDeeperThan(const WallGrid& grid, double least) {
  if (grid.depths.empty()) return {};
  const cv::Mat_<std::uint8_t> deep = grid.depths > least;
  cv::Mat joined;
  cv::dilate(deep, joined, cv::Mat::ones(kJoinedLevels, kJoinedColumns, CV_8U));
  cv::Mat_<int> labels;
  std::vector<WallRegion> regions(cv::connectedComponents(joined, labels) - 1,
                                  {grid.wall, 0, 0, {least}, 0, HUGE_VAL, -HUGE_VAL, HUGE_VAL, -HUGE_VAL});
  for (auto cell = deep.begin(); cell != deep.end(); ++cell) {
    if (*cell == 0) continue;
    WallRegion& region = regions[labels(cell.pos()) - 1];
    const double along = grid.first_along + cell.pos().x * WallGrid::kCell;
    const double height = heightOf(grid.first_level + cell.pos().y);
    if (grid.depths(cell.pos()) > region.depth.value) {
      region.along = along;
      region.height = height;
      region.depth.value = grid.depths(cell.pos());
    }
    region.area += WallGrid::kCell * kLevelSpacing;
    region.along_from = std::min(region.along_from, along - WallGrid::kCell / 2);
    region.along_to = std::max(region.along_to, along + WallGrid::kCell / 2);
    region.height_from = std::min(region.height_from, height - kLevelSpacing / 2);
    region.height_to = std::max(region.height_to, height + kLevelSpacing / 2);
  }
  return regions;
}

std::vector<Vector3> cornersOf(const WallRegion& region, const ShaftShape& shape) {
  return {shape.pointOn(region.wall, region.along_from, region.height_from),
          shape.pointOn(region.wall, region.along_to, region.height_from),
          shape.pointOn(region.wall, region.along_to, region.height_to),
          shape.pointOn(region.wall, region.along_from, region.height_to)};
}

}  // namespace plumbline
