#include "core/estimation/point_clouds/surface_index.h"

#include <nanoflann.hpp>
#include <pcl/common/centroid.h>
#include <pcl/common/eigen.h>

#include "core/estimation/point_clouds/pcl_cloud.h"

namespace plumbline {

/// nanoflann, since PCL's own tree allocates for every query.
struct SurfaceIndex::Tree {
  explicit Tree(std::span<const Vector3> points)
      : origin(points.front()), cloud(pclCloudOf(points, origin)), index(3, *this) {}

  [[nodiscard]] std::size_t kdtree_get_point_count() const { return cloud->size(); }
  [[nodiscard]] float kdtree_get_pt(std::size_t i, std::size_t axis) const { return (*cloud)[i].data[axis]; }
  static bool kdtree_get_bbox(auto& /*box*/) { return false; }

  Vector3 origin;
  PclCloud::Ptr cloud;
  nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<float, Tree>, Tree, 3> index;
};

SurfaceIndex::SurfaceIndex(std::span<const Vector3> points) : tree_(std::make_unique<Tree>(points)) {}
SurfaceIndex::~SurfaceIndex() = default;

SurfaceIndex::Neighbour SurfaceIndex::nearest(const Vector3& place) const {
  const Eigen::Vector3f query = (place - tree_->origin).cast<float>();
  std::uint32_t index = 0;
  float squared = 0;
  if (tree_->index.knnSearch(query.data(), 1, &index, &squared) == 0) return {0, INFINITY};
  return {index, squared};
}

LocalSurface SurfaceIndex::surfaceAt(const Vector3& place, std::size_t neighbours) const {
  const Eigen::Vector3f query = (place - tree_->origin).cast<float>();
  std::vector<std::uint32_t> found(neighbours);
  std::vector<float> squares(neighbours);
  if (tree_->index.knnSearch(query.data(), neighbours, found.data(), squares.data()) < neighbours)
    return {place, Vector3::Zero(), Vector3::Zero(), INFINITY, INFINITY};

  Eigen::Matrix3d covariance = Eigen::Matrix3d::Zero();
  Eigen::Vector4d centroid = Eigen::Vector4d::Zero();
  pcl::computeMeanAndCovarianceMatrix(*tree_->cloud, pcl::Indices(found.begin(), found.end()), covariance,
                                      centroid);
  Eigen::Matrix3d axes;
  Vector3 variances;
  pcl::eigen33(covariance, axes, variances);
  return {tree_->origin + centroid.head<3>(), axes.col(0), variances, std::sqrt(squares.front()),
          std::sqrt(squares.back())};
}

}  // namespace plumbline
