#include "core/shaft/search/shaft_axis.h"

#include <Eigen/Eigenvalues>
#include <algorithm>

#include "core/estimation/point_clouds/point_segmentation.h"
#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/shaft/search/even_cloud.h"

namespace plumbline {
namespace {

struct AxisOptions {
  double voxel_m = 0.1;
  double normal_radius_m = 0.3;
  std::size_t most_normals = 15'000;
  double prior_share = 1e-3;  ///< of the scatter, which holds the axis at its guess
  double least_prior = 1e-9;
  std::array<double, 7> inlier_degrees{18, 12, 8, 5, 4, 3, 3};  ///< a normal's tilt, round by round
};
constexpr AxisOptions kAxisSearch;

/// The RANSAC plane of one wall.
struct WallPlaneOptions {
  double reach_m = 0.15;
  double corner_margin_m = 0.1;
  std::size_t most_points = 5000;
  double most_tilt = 3 * kDegree;
  double inlier_m = 0.04;
};
constexpr WallPlaneOptions kWallPlane;

struct TurnOptions {
  std::size_t most = 4;
  int steps = 90;  ///< each way, which together cover a quarter turn
  double step = kDegree / 2;
  double least_peak = 0.05;  ///< as a share of the highest, above the median
  double peak_width = 2 * kDegree;
};
constexpr TurnOptions kTurns;

/// The direction most nearly square to the normals whose `scatter` is given. Where parallel walls leave it
/// open, it stays at `guess`.
Vector3 squareToNormals(const Eigen::Matrix3d& scatter, const Vector3& guess) {
  const Eigen::Matrix3d prior = (kAxisSearch.prior_share * scatter.trace() + kAxisSearch.least_prior) *
                                (Eigen::Matrix3d::Identity() - guess * guess.transpose());
  const Vector3 axis =
      Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>().computeDirect(scatter + prior).eigenvectors().col(0);
  return axis.dot(guess) < 0 ? -axis : axis;
}

}  // namespace

Vector3 wallsAxis(const std::vector<Vector3>& points) {
  const std::vector<Vector3> normals = flatNormals(thinnedToCubes(points, kAxisSearch.voxel_m),
                                                   kAxisSearch.normal_radius_m, kAxisSearch.most_normals);
  Vector3 axis = Vector3::UnitZ();
  // Floors are left out from the start, and whatever else is not a wall as the axis grows surer.
  for (const double degrees : kAxisSearch.inlier_degrees) {
    Eigen::Matrix3d scatter = Eigen::Matrix3d::Zero();
    for (const Vector3& normal : normals) {
      if (std::abs(normal.dot(axis)) < degrees * kDegree) scatter += normal * normal.transpose();
    }
    axis = squareToNormals(scatter, axis);
  }
  return axis;
}

Vector3 axisOfFaces(const std::vector<Vector3>& points, const Outline& outline) {
  Eigen::Matrix3d scatter = Eigen::Matrix3d::Zero();
  for (const Wall wall : kWalls) {
    std::vector<Vector3> near;
    std::ranges::copy_if(points, std::back_inserter(near), [&](const Vector3& point) {
      return std::abs(point[normalAxis(wall)] - outline[wall]) < kWallPlane.reach_m &&
             std::abs(point[alongAxis(wall)] - outline.centre(alongAxis(wall))) <
                 outline.size(alongAxis(wall)) / 2 - kWallPlane.corner_margin_m;
    });
    const auto plane =
        dominantPlane(evenChoice(std::move(near), kWallPlane.most_points), Vector3::Unit(normalAxis(wall)),
                      kWallPlane.most_tilt, kWallPlane.inlier_m);
    if (!plane) continue;
    // A plane fixes the axis as well as its points are spread in height.
    LineFitter heights;
    for (const Vector3& point : plane->points) heights.add(point.z(), 0);
    scatter += heights.fit().spread * plane->normal * plane->normal.transpose();
  }
  return squareToNormals(scatter, Vector3::UnitZ());
}

std::vector<double> sharpestTurns(const std::vector<Vector3>& points) {
  const auto sharpness = [&](double angle) {
    const Eigen::Matrix2d turn = Eigen::Rotation2Dd(-angle).toRotationMatrix();
    Eigen::ArrayX2d counts = Eigen::ArrayX2d::Zero(Eigen::Index{2} * EvenCloud::kCells, 2);
    for (const Vector3& point : points) {
      const Vector2 place = turn * point.head<2>() / EvenCloud::kCell + Vector2::Constant(EvenCloud::kCells);
      for (const int axis : {0, 1}) {
        const auto cell = static_cast<int>(place[axis]);
        counts(cell, axis) += cell + 1 - place[axis];
        counts(cell + 1, axis) += place[axis] - cell;
      }
    }
    return (counts.topRows(counts.rows() - 1) + counts.bottomRows(counts.rows() - 1)).square().sum();
  };
  std::vector<std::pair<double, double>> tried;
  for (int step = -kTurns.steps; step < kTurns.steps; ++step)
    tried.emplace_back(sharpness(step * kTurns.step), step * kTurns.step);
  std::ranges::sort(tried, std::greater());
  const double blunt = tried[tried.size() / 2].first;
  std::vector<double> turns;
  for (const auto& [value, angle] : tried) {
    if (turns.size() == kTurns.most || value - blunt < kTurns.least_peak * (tried.front().first - blunt))
      break;
    const bool is_peak = std::ranges::none_of(tried, [value = value, angle = angle](const auto& other) {
      return other.first > value &&
             std::abs(std::remainder(other.second - angle, kPi / 2)) < kTurns.peak_width;
    });
    if (is_peak) turns.push_back(angle);
  }
  return turns;
}

}  // namespace plumbline
