#include "core/estimation/registration/local_map.h"

#include <nanoflann.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "core/estimation/solvers/normal_equations.h"

namespace plumbline {
namespace {
constexpr double kMapCell = 0.05;
constexpr double kPairingReach = 0.5;
constexpr double kOnTheMap = 0.07;
/// Far more than a lidar's noise, because neighbouring points share their errors.
constexpr double kPointSigma = 0.04;

}  // namespace

void addPlaced(std::vector<Vector2>& placed, std::span<const Vector2> points, const PlanPose& pose) {
  const Eigen::Matrix2d turn = Eigen::Rotation2Dd(pose.heading).toRotationMatrix();
  for (const Vector2& point : points) placed.emplace_back(turn * point + pose.place);
}

std::vector<Vector2> thinnedInPlan(std::span<const Vector2> points, double cell) {
  std::vector<std::pair<std::int64_t, std::size_t>> keyed;
  keyed.reserve(points.size());
  for (const Vector2& point : points)
    keyed.emplace_back(static_cast<std::int64_t>(std::floor(point.x() / cell)) * (1 << 30) +
                           static_cast<std::int64_t>(std::floor(point.y() / cell)),
                       keyed.size());
  std::ranges::sort(keyed);
  std::vector<Vector2> means;
  for (std::size_t first = 0, end = 0; first < keyed.size(); first = end) {
    Vector2 sum = Vector2::Zero();
    for (; end < keyed.size() && keyed[end].first == keyed[first].first; ++end)
      sum += points[keyed[end].second];
    means.emplace_back(sum / (end - first));
  }
  return means;
}

struct LocalMap::Index {
  /// The surface around a point of the map.
  struct Surfel {
    Vector2 centre;
    Eigen::Matrix2d weight;
  };
  using Columns = Eigen::Matrix2Xd;

  explicit Index(std::vector<Vector2> thinned)
      : points(std::move(thinned)),
        columns(Eigen::Map<const Columns>(points.front().data(), 2, std::ssize(points))),
        tree(2, columns),
        surfels(points.size()) {}

  /// Worked out when first asked for, since a scan meets only a part of the map.
  const Surfel& surfel(Eigen::Index i) {
    if (surfels[i]) return *surfels[i];
    constexpr std::size_t kNeighbours = 9;
    std::array<Eigen::Index, kNeighbours> near{};
    std::array<double, kNeighbours> squared{};
    std::size_t count = tree.index->knnSearch(points[i].data(), kNeighbours, near.data(), squared.data());
    while (squared[count - 1] > square(count > 4 ? 0.3 : 0.6)) --count;
    Surfel& surfel = surfels[i].emplace(Surfel{Vector2::Zero(), Eigen::Matrix2d::Zero()});
    for (const Eigen::Index other : std::span(near).first(count)) surfel.centre += points[other] / count;
    // A lone point is usually one of a wall seen at a glance, and would hold the scan back along that wall.
    if (count < 3) return surfel;
    Eigen::Matrix2d scatter = Eigen::Matrix2d::Zero();
    for (const Eigen::Index other : std::span(near).first(count))
      scatter += (points[other] - surfel.centre) * (points[other] - surfel.centre).transpose() / count;
    const Vector2 across =
        leftOf(directionAt(std::atan2(2 * scatter(0, 1), scatter(0, 0) - scatter(1, 1)) / 2));
    const double thickness = across.dot(scatter * across);
    if (thickness < 0.25 * scatter.trace()) {
      surfel.weight =
          across * across.transpose() * robustWeight(std::sqrt(std::max(0.0, thickness)) / kPointSigma);
    } else {
      surfel = {points[i], 0.3 * Eigen::Matrix2d::Identity()};
    }
    return surfel;
  }

  std::vector<Vector2> points;
  Columns columns;
  nanoflann::KDTreeEigenMatrixAdaptor<Columns, 2, nanoflann::metric_L2_Simple, false> tree;
  std::vector<std::optional<Surfel>> surfels;
};

LocalMap::LocalMap(std::span<const Vector2> points)
    : index_(std::make_unique<Index>(thinnedInPlan(points, kMapCell))) {}

LocalMap::~LocalMap() = default;

const std::vector<Vector2>& LocalMap::points() const {
  return index_->points;
}

PlanMatch LocalMap::match(std::span<const Vector2> scan, const PlanPose& start,
                          const PlanEstimate& prior) const {
  PlanMatch match{{start}};
  double outlier_size = 0.2;
  for (int iteration = 0; iteration < 25; ++iteration) {
    match.information = prior.information + 1e-2 * Eigen::Matrix3d::Identity();
    Vector3 pull = prior.information * (match.pose.inverse() * prior.pose).vector();
    const Eigen::Matrix2d turn = Eigen::Rotation2Dd(match.pose.heading).toRotationMatrix();
    double on_map = 0;
    for (const Vector2& point : scan) {
      const Vector2 placed = turn * point + match.pose.place;
      Eigen::Index nearest = 0;
      double squared = 0;
      index_->tree.query(placed.data(), 1, &nearest, &squared);
      if (squared > square(kPairingReach)) continue;
      const Index::Surfel& surfel = index_->surfel(nearest);
      const Vector2 gap = surfel.centre - placed;
      const double distance = std::sqrt(std::max(0.0, gap.dot(surfel.weight * gap)));
      if (distance < kOnTheMap && squared < square(3 * kOnTheMap)) ++on_map;
      Eigen::Matrix<double, 2, 3> slope;
      slope << turn, turn * leftOf(point);
      const Eigen::Matrix<double, 3, 2> weighted =
          slope.transpose() * surfel.weight *
          (square(robustWeight(distance / outlier_size)) / square(kPointSigma));
      match.information += weighted * slope;
      pull += weighted * gap;
    }
    match.overlap = on_map / std::max(1.0, static_cast<double>(scan.size()));
    const PlanPose step = PlanPose::of(Vector3(match.information.inverse() * pull));
    match.pose = match.pose * step;
    if (outlier_size <= kOnTheMap && step.within(1e-3, 2e-4)) break;
    if (step.within(0.01, 3e-3) || iteration > 8) outlier_size = kOnTheMap;
  }
  return match;
}

}  // namespace plumbline
