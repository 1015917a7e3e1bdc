#include "core/estimation/registration/surface_matcher.h"

#include <nanoflann.hpp>

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <unordered_map>

#include "core/foundation/geometry/voxel.h"

namespace plumbline {
namespace {
/// A direction is free if less than this share of the surface faces it. Noisy normals give about a third of
/// it.
constexpr double kLeastFacing = 0.003;
/// Pairs share their errors, so they count as no more than this many.
constexpr double kIndependentPairs = 60;
constexpr std::size_t kFewestIcpPairs = 30;

struct IcpPair {
  Vector3 source;  ///< all in the source's frame
  Vector3 gap;
  Vector3 normal;
  double length = 0;
  Eigen::Index target = 0;
};

/// The step that closes the pairs, and what they say, within the directions that their normals fix.
Vector6 solvePairs(const std::vector<IcpPair>& pairs, IcpMetric metric, SurfaceMatch& match) {
  const auto count = static_cast<double>(pairs.size());
  Vector3 centre = Vector3::Zero();
  for (const IcpPair& pair : pairs) centre += pair.source / count;
  double spread = 1e-6;
  for (const IcpPair& pair : pairs) spread += (pair.source - centre).squaredNorm() / count;
  spread = std::sqrt(spread);
  // Turns are about the centre and in units of the spread, which makes them comparable with shifts.
  const auto slope_along = [&](const IcpPair& pair, const Vector3& way) {
    return (Vector6() << way, (pair.source - centre).cross(way) / spread).finished();
  };
  Matrix6 facing = Matrix6::Zero();
  Matrix6 pinning = Matrix6::Zero();
  Vector6 pull = Vector6::Zero();
  double squares = 0;
  for (const IcpPair& pair : pairs) {
    const Vector6 slope = slope_along(pair, pair.normal);
    facing += slope * slope.transpose() / count;
    squares += square(pair.normal.dot(pair.gap)) / count;
    if (metric == IcpMetric::kPointToPlane) pull += slope * pair.normal.dot(pair.gap) / count;
    for (int axis = 0; axis < 3 && metric == IcpMetric::kPointToPoint; ++axis) {
      const Vector6 along_axis = slope_along(pair, Vector3::Unit(axis));
      pinning += along_axis * along_axis.transpose() / count;
      pull += along_axis * pair.gap[axis] / count;
    }
  }
  const Eigen::SelfAdjointEigenSolver<Matrix6> axes(facing);
  const Vector6 fixed = (axes.eigenvalues().array() > kLeastFacing).cast<double>();
  const Matrix6 within = axes.eigenvectors() * fixed.asDiagonal() * axes.eigenvectors().transpose();
  const Matrix6 curvature = within * (metric == IcpMetric::kPointToPlane ? facing : pinning) * within;
  Matrix6 own_from_centred = Matrix6::Identity();
  own_from_centred.rightCols<3>() << crossMatrix(centre) / spread, Eigen::Matrix3d::Identity() / spread;
  const Matrix6 centred_from_own = own_from_centred.inverse();
  match.free_directions = 6 - static_cast<int>(fixed.sum());
  match.rms = std::sqrt(squares);
  match.information = centred_from_own.transpose() * within * facing * within * centred_from_own *
                      kIndependentPairs / (squares + 1e-6);
  return own_from_centred * (curvature + Matrix6::Identity() - within).inverse() * within * pull;
}

void rejectPairs(std::vector<IcpPair>& pairs, IcpMetric metric) {
  std::ranges::sort(pairs, {}, [](const IcpPair& pair) { return std::pair(pair.target, pair.length); });
  pairs.erase(std::ranges::unique(pairs, {}, &IcpPair::target).begin(), pairs.end());
  const auto size_of = [metric](const IcpPair& pair) {
    return metric == IcpMetric::kPointToPlane ? std::abs(pair.normal.dot(pair.gap)) : pair.length;
  };
  double squares = 0;
  for (const IcpPair& pair : pairs) squares += square(size_of(pair));
  const double longest = 3 * std::sqrt(squares / std::max(1.0, static_cast<double>(pairs.size()))) + 1e-3;
  std::erase_if(pairs, [&](const IcpPair& pair) { return size_of(pair) > longest; });
}
}  // namespace

std::vector<Vector3> thinnedInSpace(std::span<const Vector3> points, double side) {
  std::unordered_map<std::int64_t, std::size_t> places(points.size() / 4);
  std::vector<Vector3> means;
  std::vector<double> counts;
  std::pair<std::int64_t, std::size_t> last{-1, 0};
  for (const Vector3& point : points) {
    // Neighbours in a picture or a scan mostly share a cube.
    if (const std::int64_t voxel = voxelOf(point, side); voxel != last.first)
      last = *places.try_emplace(voxel, means.size()).first;
    if (last.second == means.size()) {
      means.push_back(point);
      counts.push_back(0);
    }
    means[last.second] += (point - means[last.second]) / ++counts[last.second];
  }
  return means;
}

struct SurfaceMatcher::Target {
  struct Facet {
    Vector3 centre;
    Vector3 normal;  ///< 0 where there is no surface, or at its rim
  };

  Target(std::vector<Vector3> thinned, double apart)
      : columns(Eigen::Map<const Eigen::Matrix3Xd>(thinned.front().data(), 3, std::ssize(thinned))),
        spacing(apart),
        tree(3, columns),
        facets(thinned.size()) {}

  const Facet& facet(Eigen::Index i) {
    if (facets[i]) return *facets[i];
    constexpr std::size_t kNeighbours = 24;
    std::array<Eigen::Index, kNeighbours> near{};
    std::array<double, kNeighbours> squared{};
    const std::size_t count =
        tree.index->knnSearch(columns.col(i).data(), kNeighbours, near.data(), squared.data());
    Vector3 centre = Vector3::Zero();
    for (const Eigen::Index other : std::span(near).first(count)) centre += columns.col(other) / count;
    Eigen::Matrix3d scatter = Eigen::Matrix3d::Zero();
    for (const Eigen::Index other : std::span(near).first(count))
      scatter += (columns.col(other) - centre) * (columns.col(other) - centre).transpose();
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> axes;
    const Vector3 spreads = axes.computeDirect(scatter).eigenvalues();
    const bool is_surface = count == kNeighbours && squared.back() < square(8 * spacing) &&
                            spreads[0] < 0.08 * spreads[1] && spreads[1] > 0.15 * spreads[2];
    return facets[i].emplace(
        Facet{columns.col(i), is_surface ? Vector3(axes.eigenvectors().col(0)) : Vector3::Zero()});
  }

  Eigen::Matrix3Xd columns;
  double spacing;
  nanoflann::KDTreeEigenMatrixAdaptor<Eigen::Matrix3Xd, 3, nanoflann::metric_L2_Simple, false> tree;
  std::vector<std::optional<Facet>> facets;
};

SurfaceMatcher::SurfaceMatcher(std::vector<Vector3> points, double spacing)
    : target_(std::make_unique<Target>(std::move(points), spacing)) {}

SurfaceMatcher::~SurfaceMatcher() = default;

SurfaceMatch SurfaceMatcher::match(std::span<const Vector3> source, const Pose& guess, IcpMetric metric,
                                   double reach) const {
  SurfaceMatch match{guess};
  std::vector<IcpPair> pairs;
  for (int iteration = 0; iteration < (metric == IcpMetric::kPointToPlane ? 12 : 40); ++iteration) {
    const Eigen::Matrix3d turn = match.target_from_source.rotation.toRotationMatrix();
    double near = 0;
    pairs.clear();
    for (const Vector3& point : source) {
      const Vector3 placed = turn * point + match.target_from_source.translation;
      Eigen::Index nearest = 0;
      double squared = 0;
      target_->tree.query(placed.data(), 1, &nearest, &squared);
      if (squared < square(1.5 * target_->spacing)) ++near;
      if (squared > square(reach)) continue;
      const auto& [centre, normal] = target_->facet(nearest);
      if (!normal.isZero())
        pairs.push_back({point, turn.transpose() * (centre - placed), turn.transpose() * normal,
                         std::sqrt(squared), nearest});
    }
    rejectPairs(pairs, metric);
    if (pairs.size() < kFewestIcpPairs) return {guess};
    match.overlap = near / static_cast<double>(source.size());
    const Vector6 step = solvePairs(pairs, metric, match);
    match.target_from_source =
        match.target_from_source * Pose{rotationFromVector(step.tail<3>()), step.head<3>()};
    match.target_from_source.rotation.normalize();
    reach = std::max(1.5 * target_->spacing,
                     std::min(reach, 4 * match.rms + 2 * step.head<3>().norm() + target_->spacing));
    if (step.norm() < 3e-4) break;
  }
  return match;
}

}  // namespace plumbline
