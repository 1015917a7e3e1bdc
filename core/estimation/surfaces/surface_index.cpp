#include "core/estimation/surfaces/surface_index.h"

#include <nanoflann.hpp>

#include <Eigen/Eigenvalues>
#include <array>
#include <cmath>
#include <memory>
#include <vector>

#include "core/foundation/geometry/pose.h"

namespace plumbline {
namespace {

/// The direction in which a scatter matrix is thinnest.
Vector3 thinnestDirection(const Eigen::Matrix3d& scatter) {
  return Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>().computeDirect(scatter).eigenvectors().col(0);
}

}  // namespace

struct SurfaceIndex::Tree {
  explicit Tree(std::vector<Vector3> all) : points(std::move(all)), index(3, *this) {}

  [[nodiscard]] std::size_t kdtree_get_point_count() const { return points.size(); }
  [[nodiscard]] double kdtree_get_pt(std::size_t i, std::size_t axis) const {
    return points[i][static_cast<int>(axis)];
  }
  static bool kdtree_get_bbox(auto& /*box*/) { return false; }

  std::vector<Vector3> points;
  nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Tree>, Tree, 3> index;
};

SurfaceIndex::SurfaceIndex(std::vector<Vector3> points) : tree_(std::make_unique<Tree>(std::move(points))) {}
SurfaceIndex::~SurfaceIndex() = default;

SurfaceSpot SurfaceIndex::near(const Vector3& place) const {
  constexpr std::size_t kNeighbours = 16;
  std::array<std::uint32_t, kNeighbours> found{};
  std::array<double, kNeighbours> squares{};
  tree_->index.knnSearch(place.data(), kNeighbours, found.data(), squares.data());
  Vector3 centre = Vector3::Zero();
  for (const std::uint32_t i : found) centre += tree_->points[i] / kNeighbours;
  Eigen::Matrix3d scatter = Eigen::Matrix3d::Zero();
  for (const std::uint32_t i : found)
    scatter += (tree_->points[i] - centre) * (tree_->points[i] - centre).transpose();
  return {centre, thinnestDirection(scatter), std::sqrt(squares[0])};
}

}  // namespace plumbline
