#include "core/estimation/point_clouds/point_segmentation.h"

#include <pcl/features/normal_3d.h>
#include <pcl/point_types.h>
#include <pcl/search/kdtree.h>
#include <pcl/segmentation/extract_clusters.h>
#include <pcl/segmentation/sac_segmentation.h>

#include <map>
#include <numeric>

#include "core/estimation/point_clouds/pcl_cloud.h"
#include "core/foundation/base/even_choice.h"

namespace plumbline {
namespace {

using PclTree = pcl::search::KdTree<pcl::PointXYZ>;

}  // namespace

std::vector<Vector3> flatNormals(const std::vector<Vector3>& points, double radius, std::size_t most) {
  constexpr float kFlatCurvature = 0.02F;
  if (points.empty()) return {};
  pcl::Indices all(points.size());
  std::iota(all.begin(), all.end(), 0);
  pcl::NormalEstimation<pcl::PointXYZ, pcl::Normal> estimation;
  estimation.setInputCloud(pclCloudOf(points));
  estimation.setIndices(std::make_shared<pcl::Indices>(evenChoice(std::move(all), most)));
  estimation.setSearchMethod(std::make_shared<PclTree>(false));
  estimation.setRadiusSearch(radius);
  pcl::PointCloud<pcl::Normal> found;
  estimation.compute(found);
  std::vector<Vector3> normals;
  for (const pcl::Normal& normal : found) {
    if (normal.curvature < kFlatCurvature)
      normals.emplace_back(normal.normal_x, normal.normal_y, normal.normal_z);
  }
  return normals;
}

std::optional<DominantPlane> dominantPlane(const std::vector<Vector3>& points, const Vector3& direction,
                                           double turn, double reach) {
  constexpr std::size_t kFewestPoints = 20;
  if (points.size() < kFewestPoints) return std::nullopt;
  constexpr int kRansacTrials = 200;
  // Unless asked for a random seed, PCL uses a fixed one.
  pcl::SACSegmentation<pcl::PointXYZ> segmentation;
  segmentation.setModelType(pcl::SACMODEL_PERPENDICULAR_PLANE);
  segmentation.setMethodType(pcl::SAC_RANSAC);
  segmentation.setAxis(direction.cast<float>());
  segmentation.setEpsAngle(turn);
  segmentation.setDistanceThreshold(reach);
  segmentation.setMaxIterations(kRansacTrials);
  segmentation.setInputCloud(pclCloudOf(points));
  pcl::PointIndices inliers;
  pcl::ModelCoefficients model;
  segmentation.segment(inliers, model);
  if (inliers.indices.size() < kFewestPoints) return std::nullopt;
  DominantPlane plane{{model.values[0], model.values[1], model.values[2]}, {}};
  for (const pcl::index_t i : inliers.indices) plane.points.push_back(points[i]);
  return plane;
}

std::vector<std::vector<std::size_t>> euclideanClusters(const std::vector<Vector3>& points, double reach) {
  if (points.empty()) return {};
  // One point stands for each small cube, or a dense cloud would give every point thousands of neighbours.
  std::map<std::array<long, 3>, std::vector<std::size_t>> cubes;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Vector3 place = points[i] * 4 / reach;
    cubes[{std::lround(place.z()), std::lround(place.y()), std::lround(place.x())}].push_back(i);
  }
  std::vector<Vector3> firsts;
  std::vector<const std::vector<std::size_t>*> members;
  for (const auto& [cube, indices] : cubes) {
    firsts.push_back(points[indices.front()]);
    members.push_back(&indices);
  }
  pcl::EuclideanClusterExtraction<pcl::PointXYZ> extraction;
  extraction.setClusterTolerance(reach);
  extraction.setSearchMethod(std::make_shared<PclTree>(true));
  extraction.setInputCloud(pclCloudOf(firsts));
  std::vector<pcl::PointIndices> found;
  extraction.extract(found);
  std::vector<std::vector<std::size_t>> clusters;
  for (const pcl::PointIndices& cluster : found) {
    clusters.emplace_back();
    for (const pcl::index_t i : cluster.indices)
      std::ranges::copy(*members[i], std::back_inserter(clusters.back()));
  }
  return clusters;
}

}  // namespace plumbline
