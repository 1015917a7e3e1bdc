#include "core/estimation/registration/local_map.h"

#include <nanoflann.hpp>

#include <array>

#include "core/estimation/point_clouds/thinning.h"
#include "core/estimation/solvers/robust_loss.h"
#include "core/estimation/surfaces/line_segments.h"
#include "core/foundation/base/units.h"

namespace plumbline {

/// The surface around a point of the map.
struct Surfel {
  Vector2 centre;
  Eigen::Matrix2d weight;
};

namespace {

struct LocalMapOptions {
  double cell_m = 0.05;
  std::size_t neighbours = 9;
  double radius_m = 0.3;
  std::size_t few_neighbours = 4;  ///< that many may lie out to the next radius
  double sparse_radius_m = 0.6;
  double greatest_share_across = 0.25;  ///< of the variance of a line's points
  double clutter_weight = 0.3;

  double reach_m = 0.5;
  double on_map_m = 0.07;
  double point_sigma_m = 0.04;  ///< far more than a lidar's noise: neighbouring points share their errors
  double first_outlier_m = 0.2;

  int iterations = 25;
  int wide_iterations = 10;
  double damping = 1e-2;
  double near_m = 0.01;
  double near_turn = 3e-3;
  double settled_m = 1e-3;
  double settled_turn = 2e-4;
};
constexpr LocalMapOptions kLocalMap;

/// The point itself comes first.
Surfel surfelOf(std::span<const Vector2> neighbours) {
  const auto [centre, direction, scatter] = spreadOf(neighbours);
  // A lone point is usually one of a wall seen at a glance, and would hold the scan back along that wall.
  if (neighbours.size() < 3) return {centre, Eigen::Matrix2d::Zero()};
  const Vector2 normal = leftOf(direction);
  const double across = std::max(0.0, normal.dot(scatter * normal));
  if (across >= kLocalMap.greatest_share_across * scatter.trace())
    return {neighbours.front(), kLocalMap.clutter_weight * Eigen::Matrix2d::Identity()};
  const double thickness = std::sqrt(across / static_cast<double>(neighbours.size()));
  return {centre, normal * normal.transpose() * cauchyWeight(thickness / kLocalMap.point_sigma_m)};
}

}  // namespace

void addPlaced(std::vector<Vector2>& placed, std::span<const Vector2> points, const PlanPose& pose) {
  const Eigen::Matrix2d turn = Eigen::Rotation2Dd(pose.heading).toRotationMatrix();
  for (const Vector2& point : points) placed.emplace_back(turn * point + pose.place);
}

struct LocalMap::Index {
  using Columns = Eigen::Matrix2Xd;

  explicit Index(std::vector<Vector2> thinned)
      : points(std::move(thinned)),
        columns(Eigen::Map<const Columns>(points.front().data(), 2, std::ssize(points))),
        tree(2, columns),
        surfels(points.size()) {}

  /// Worked out when first asked for, since a scan meets only a part of the map.
  const Surfel& surfel(Eigen::Index i) {
    if (surfels[i]) return *surfels[i];
    std::array<Eigen::Index, kLocalMap.neighbours> near{};
    std::array<double, kLocalMap.neighbours> squared{};
    std::size_t count = tree.index->knnSearch(points[i].data(), near.size(), near.data(), squared.data());
    while (squared[count - 1] >
           square(count > kLocalMap.few_neighbours ? kLocalMap.radius_m : kLocalMap.sparse_radius_m))
      --count;
    std::array<Vector2, kLocalMap.neighbours> neighbours;
    for (std::size_t n = 0; n < count; ++n) neighbours[n] = points[near[n]];
    return surfels[i].emplace(surfelOf(std::span(neighbours).first(count)));
  }

  std::vector<Vector2> points;
  Columns columns;
  nanoflann::KDTreeEigenMatrixAdaptor<Columns, 2, nanoflann::metric_L2_Simple, false> tree;
  std::vector<std::optional<Surfel>> surfels;
};

LocalMap::LocalMap(std::span<const Vector2> points)
    : index_(std::make_unique<Index>(thinnedToSquares(points, kLocalMap.cell_m))) {}
LocalMap::~LocalMap() = default;

const std::vector<Vector2>& LocalMap::points() const {
  return index_->points;
}

PlanMatch LocalMap::match(std::span<const Vector2> scan, const PlanPose& start,
                          const PlanEstimate& prior) const {
  double outlier_size = kLocalMap.first_outlier_m;
  double on_map = 0;
  int iterations = 0;

  const auto pair = [&](const PlanPose& pose, std::vector<PlanPair>& pairs) {
    const Eigen::Matrix2d turn = Eigen::Rotation2Dd(pose.heading).toRotationMatrix();
    on_map = 0;
    for (const Vector2& point : scan) {
      const Vector2 placed = turn * point + pose.place;
      Eigen::Index nearest = 0;
      double squared = 0;
      index_->tree.query(placed.data(), 1, &nearest, &squared);
      if (squared > square(kLocalMap.reach_m)) continue;
      const auto& [centre, weight] = index_->surfel(nearest);
      const double distance = std::sqrt(std::max(0.0, (centre - placed).dot(weight * (centre - placed))));
      if (distance < kLocalMap.on_map_m && squared < square(3 * kLocalMap.on_map_m)) ++on_map;
      pairs.push_back(
          {point, centre,
           weight * gemanMcClureWeight(distance / outlier_size) / square(kLocalMap.point_sigma_m)});
    }
    return true;
  };
  // The loss narrows once the scan is nearly in place.
  const auto settles = [&](const PlanPose& step) {
    if (outlier_size <= kLocalMap.on_map_m) return step.within(kLocalMap.settled_m, kLocalMap.settled_turn);
    if (step.within(kLocalMap.near_m, kLocalMap.near_turn) || ++iterations >= kLocalMap.wide_iterations)
      outlier_size = kLocalMap.on_map_m;
    return false;
  };
  const std::optional<PlanEstimate> aligned =
      alignInPlan({kLocalMap.iterations, kLocalMap.damping, pair, settles}, start, prior);

  PlanMatch match{aligned.value_or(PlanEstimate{start, prior.information})};
  match.information += kLocalMap.damping * Eigen::Matrix3d::Identity();
  if (aligned) match.overlap = on_map / std::max(1.0, static_cast<double>(scan.size()));
  return match;
}

}  // namespace plumbline
