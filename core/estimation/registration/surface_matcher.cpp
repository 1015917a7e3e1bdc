#include "core/estimation/registration/surface_matcher.h"

#include <Eigen/Eigenvalues>
#include <algorithm>

#include "core/estimation/point_clouds/surface_index.h"
#include "core/estimation/solvers/gauss_newton.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

struct SurfaceMatchOptions {
  std::size_t neighbours = 24;
  double neighbourhood = 8;          ///< in spacings
  double greatest_thickness = 0.08;  ///< the least variance of a surface's points, over the middle one
  double least_breadth = 0.15;       ///< the middle one over the greatest

  double overlapping = 1.5;  ///< in spacings
  double reach_per_rms = 4;
  double outlier_sigmas = 3;
  double least_sigma_m = 1e-3;
  std::size_t fewest_pairs = 30;
  /// A direction is free if less than this share of the surface faces it. Noisy normals give a third of it.
  double least_facing = 0.003;
  double independent_pairs = 60;  ///< pairs share their errors, so they count as no more than this

  int plane_iterations = 12;
  int point_iterations = 40;
  double settled_step = 3e-4;
};
constexpr SurfaceMatchOptions kIcp;

/// All in the source's frame.
struct IcpPair {
  Vector3 source;
  Vector3 residual;
  Vector3 normal;
  double length = 0;
  std::size_t target = 0;
};

/// The step that closes the pairs, and what they say, within the directions that their normals fix.
std::optional<Vector6> solvePairs(const std::vector<IcpPair>& pairs, IcpMetric metric, SurfaceMatch& match) {
  const auto count = static_cast<double>(pairs.size());
  Vector3 centre = Vector3::Zero();
  for (const IcpPair& pair : pairs) centre += pair.source / count;
  double spread = square(kIcp.least_sigma_m);
  for (const IcpPair& pair : pairs) spread += (pair.source - centre).squaredNorm() / count;
  spread = std::sqrt(spread);

  // Turns are about the centre and in units of the spread, which makes them comparable with shifts.
  Matrix6 plane_hessian = Matrix6::Zero();
  Matrix6 point_hessian = Matrix6::Zero();
  Vector6 gradient = Vector6::Zero();
  double variance = 0;
  for (const IcpPair& pair : pairs) {
    const Vector3 lever = (pair.source - centre) / spread;
    const Vector6 jacobian = jacobianAlong(pair.normal, lever);
    const double distance = pair.normal.dot(pair.residual);
    plane_hessian += jacobian * jacobian.transpose() / count;
    variance += square(distance) / count;
    if (metric == IcpMetric::kPointToPlane) {
      gradient += jacobian * distance / count;
    } else {
      point_hessian += jacobianOfCarried(lever).transpose() * jacobianOfCarried(lever) / count;
      gradient += jacobianOfCarried(lever).transpose() * pair.residual / count;
    }
  }

  const Eigen::SelfAdjointEigenSolver<Matrix6> axes(plane_hessian);
  const Vector6 fixed = (axes.eigenvalues().array() > kIcp.least_facing).cast<double>();
  const Matrix6 projection = axes.eigenvectors() * fixed.asDiagonal() * axes.eigenvectors().transpose();
  Matrix6 own_from_centred = Matrix6::Identity();
  own_from_centred.rightCols<3>() << crossMatrix(centre) / spread, Eigen::Matrix3d::Identity() / spread;
  const Matrix6 fixed_from_own = projection * own_from_centred.inverse();
  match.free_directions = static_cast<int>(fixed.size()) - static_cast<int>(fixed.sum());
  match.rms = std::sqrt(variance);
  match.information = fixed_from_own.transpose() * plane_hessian * fixed_from_own * kIcp.independent_pairs /
                      (variance + square(kIcp.least_sigma_m));

  const Matrix6& hessian = metric == IcpMetric::kPointToPlane ? plane_hessian : point_hessian;
  const std::optional<Vector6> step = newtonStep<6>(
      projection * hessian * projection + Matrix6::Identity() - projection, projection * gradient);
  if (!step) return std::nullopt;
  return own_from_centred * *step;
}

void rejectPairs(std::vector<IcpPair>& pairs, IcpMetric metric) {
  std::ranges::sort(pairs, {}, [](const IcpPair& pair) { return std::pair(pair.target, pair.length); });
  pairs.erase(std::ranges::unique(pairs, {}, &IcpPair::target).begin(), pairs.end());
  const auto size_of = [metric](const IcpPair& pair) {
    return metric == IcpMetric::kPointToPlane ? std::abs(pair.normal.dot(pair.residual)) : pair.length;
  };
  double squares = 0;
  for (const IcpPair& pair : pairs) squares += square(size_of(pair));
  const double rms = std::sqrt(squares / std::max(1.0, static_cast<double>(pairs.size())));
  std::erase_if(pairs, [&](const IcpPair& pair) {
    return size_of(pair) > kIcp.outlier_sigmas * rms + kIcp.least_sigma_m;
  });
}

}  // namespace

struct SurfaceMatcher::Target {
  Target(std::vector<Vector3> thinned, double apart)
      : points(std::move(thinned)), spacing(apart), index(points), normals(points.size()) {}

  /// 0 where there is no surface, or at its rim. Worked out when first asked for.
  const Vector3& normal(std::size_t i) {
    if (normals[i]) return *normals[i];
    const LocalSurface surface = index.surfaceAt(points[i], kIcp.neighbours);
    const bool is_surface = surface.farthest < kIcp.neighbourhood * spacing &&
                            surface.variances[0] < kIcp.greatest_thickness * surface.variances[1] &&
                            surface.variances[1] > kIcp.least_breadth * surface.variances[2];
    return normals[i].emplace(is_surface ? surface.normal : Vector3::Zero());
  }

  std::vector<Vector3> points;
  double spacing;
  SurfaceIndex index;
  std::vector<std::optional<Vector3>> normals;
};

SurfaceMatcher::SurfaceMatcher(std::vector<Vector3> points, double spacing)
    : target_(std::make_unique<Target>(std::move(points), spacing)) {}
SurfaceMatcher::~SurfaceMatcher() = default;

SurfaceMatch SurfaceMatcher::match(std::span<const Vector3> source, const Pose& guess, IcpMetric metric,
                                   double reach) const {
  const double overlapping = kIcp.overlapping * target_->spacing;
  SurfaceMatch match{guess};
  std::vector<IcpPair> pairs;

  const auto solve = [&]() -> std::optional<Vector6> {
    const Eigen::Matrix3d turn = match.target_from_source.rotation.toRotationMatrix();
    double near = 0;
    pairs.clear();
    for (const Vector3& point : source) {
      const Vector3 placed = turn * point + match.target_from_source.translation;
      const auto [nearest, squared] = target_->index.nearest(placed);
      if (squared < square(overlapping)) ++near;
      if (squared > square(reach) || target_->normal(nearest).isZero()) continue;
      pairs.push_back({point, turn.transpose() * (placed - target_->points[nearest]),
                       turn.transpose() * target_->normal(nearest), std::sqrt(squared), nearest});
    }
    rejectPairs(pairs, metric);
    if (pairs.size() < kIcp.fewest_pairs) return std::nullopt;
    match.overlap = near / static_cast<double>(source.size());
    return solvePairs(pairs, metric, match);
  };
  const auto update = [&](const Vector6& step) {
    match.target_from_source =
        match.target_from_source * Pose{rotationFromVector(step.tail<3>()), step.head<3>()};
    match.target_from_source.rotation.normalize();
    const double needed = kIcp.reach_per_rms * match.rms + 2 * step.head<3>().norm() + target_->spacing;
    reach = std::max(overlapping, std::min(reach, needed));
    return step.norm() < kIcp.settled_step;
  };
  const int iterations = metric == IcpMetric::kPointToPlane ? kIcp.plane_iterations : kIcp.point_iterations;
  return gaussNewton(iterations, solve, update) == Convergence::kFailed ? SurfaceMatch{guess} : match;
}

}  // namespace plumbline
