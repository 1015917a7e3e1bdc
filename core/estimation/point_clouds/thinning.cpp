#include "core/estimation/point_clouds/thinning.h"

#include <pcl/filters/voxel_grid.h>

#include <map>

#include "core/estimation/point_clouds/pcl_cloud.h"

namespace plumbline {

std::vector<Vector3> thinnedToCubes(std::span<const Vector3> points, double side) {
  // PCL numbers the cubes in 32 bits, so a large cloud goes block by block.
  constexpr double kBlockHeight = 100;
  constexpr double kBlockWidth = 4000;
  std::map<std::array<double, 3>, std::vector<Vector3>> blocks;
  for (const Vector3& point : points) {
    if (!point.allFinite()) continue;
    blocks[{std::floor(point.z() / (kBlockHeight * side)), std::rint(point.y() / (kBlockWidth * side)),
            std::rint(point.x() / (kBlockWidth * side))}]
        .push_back(point);
  }
  std::vector<Vector3> thinned;
  for (const auto& [block, members] : blocks) {
    const Vector3 origin = kBlockWidth * side * Vector3(block[2], block[1], 0);
    pcl::VoxelGrid<pcl::PointXYZ> grid;
    grid.setLeafSize(Eigen::Vector4f::Constant(static_cast<float>(side)));
    grid.setDownsampleAllData(false);
    grid.setInputCloud(pclCloudOf(members, origin));
    PclCloud means;
    grid.filter(means);
    for (const pcl::PointXYZ& mean : means) thinned.emplace_back(origin + Vector3(mean.x, mean.y, mean.z));
  }
  return thinned;
}

std::vector<Vector2> thinnedToSquares(std::span<const Vector2> points, double side) {
  std::vector<Vector3> in_space;
  in_space.reserve(points.size());
  for (const Vector2& point : points) in_space.push_back(lifted(point));
  std::vector<Vector2> thinned;
  for (const Vector3& mean : thinnedToCubes(in_space, side)) thinned.emplace_back(mean.head<2>());
  return thinned;
}

}  // namespace plumbline
