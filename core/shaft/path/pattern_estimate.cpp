#include "core/shaft/path/pattern_estimate.h"

#include <algorithm>
#include <utility>

#include "core/estimation/solvers/gauss_newton.h"
#include "core/estimation/solvers/robust_loss.h"
#include "core/foundation/base/parallel.h"
#include "core/foundation/geometry/plan_pose.h"
#include "core/shaft/walls/shaft_shape.h"

namespace plumbline {
namespace {

constexpr int kTerms = LidarPattern::kTerms;
constexpr int kShapes = 4;  ///< of a wall: a bow, an S, and two finer waves
constexpr int kBands = 8;   ///< stretches of the scan, in each of which a wall has a shape of its own too
constexpr int kWallUnknowns = 4 * kShapes * (1 + kBands);
using PatternCovariance = Eigen::Matrix<double, kTerms, kTerms>;

struct PatternOptions {
  double on_wall_m = 0.03;
  double corner_margin_m = 0.08;
  std::size_t fewest_beams = 30;
  double least_width_share = 0.6;  ///< of a wall, between its first beam and its last
  std::size_t fewest_runs = 40;
  double least_noise_m = 0.001;
  double outlier_sigmas = 3;
  double shared_errors =
      2;  ///< by which a beam's sigma is widened, since neighbours share a wall's unevenness

  /// Prior standard deviations, in the order of the terms.
  std::array<double, kTerms> term_sigmas{0.006, 0.006, 0.02,  0.005, 0.005, 0.002,
                                         0.002, 0.002, 0.002, 0.001, 0.001};
  double wall_shape_sigma_m = 0.001;

  // Teeth per unit of inverse range.
  double lowest_frequency_m = 20;
  double highest_frequency_m = 400;
  double frequency_step_m = 0.1;
  double least_tooth_power = 30;  ///< over what noise gives at one frequency

  double least_rms_m = 4e-4;
  double least_chi_squared = 40;
};
constexpr PatternOptions kPattern;

struct WallBeam {
  BeamGeometry geometry;
  double along = 0;      ///< from -1 to 1
  double outward = 0;    ///< its distance from the lidar, square to the wall
  double per_angle = 0;  ///< how that grows with the beam's angle
  double residual = 0;
};

/// One wall in one sweep.
struct WallRun {
  Wall wall = Wall::kFront;
  int band = 0;
  double noise = 0;
  std::vector<WallBeam> beams{};
  /// The Jacobian of its distances by the terms and its shapes, and then the distances, each less its best
  /// line.
  Eigen::MatrixXd bending{};
  LidarPattern::Terms mean_jacobian = LidarPattern::Terms::Zero();
};

std::vector<WallRun> runsOf(const SweepOnWalls& laid, int band) {
  const std::vector<std::optional<BeamGeometry>> geometry = beamGeometryOf(*laid.sweep);
  std::vector<WallRun> runs;
  for (const Wall wall : kWalls) {
    const WallSection& section = laid.section[wall];
    if (!section.line || !section.line->slope) continue;
    const double middle = (section.first_along + section.endAlong()) / 2;
    const double half_width = section.endAlong() - middle - kPattern.corner_margin_m;
    const Vector2 normal = -inwardNormal(wall).head<2>();
    WallRun run{wall, band, std::max(section.point_sigma, kPattern.least_noise_m)};
    for (std::size_t i = 0; i < laid.points.size(); ++i) {
      const Vector2& point = laid.points[i];
      const double along = point[alongAxis(wall)] - middle;
      const double off_line = point[normalAxis(wall)] - section.line->position - *section.line->slope * along;
      if (!geometry[i] || std::abs(off_line) > kPattern.on_wall_m) continue;
      // Its noise also moves it along the wall, and in the Jacobian that would pass for a pattern.
      const Vector2 on_wall = point * (1 - off_line / point[normalAxis(wall)]);
      const double share = (on_wall[alongAxis(wall)] - middle) / half_width;
      const WallCell* cell = section.cellAt(on_wall[alongAxis(wall)]);
      if (!(half_width > 0 && std::abs(share) <= 1) || cell == nullptr || cell->kind != CellKind::kWall)
        continue;
      run.beams.push_back({{geometry[i]->range, geometry[i]->angle, normal.dot(point.normalized())},
                           share,
                           normal.dot(point),
                           (laid.is_mirrored ? -1 : 1) * normal.dot(leftOf(on_wall)),
                           normal[normalAxis(wall)] * off_line});
    }
    if (run.beams.size() < kPattern.fewest_beams) continue;
    const auto [first, last] = std::ranges::minmax(run.beams, {}, &WallBeam::along);
    if (last.along - first.along > 2 * kPattern.least_width_share) runs.push_back(std::move(run));
  }
  return runs;
}

/// Legendre's polynomials from the second on, each of which is 1 at the wall's end.
Eigen::Matrix<double, 1, kShapes> shapesAt(double along) {
  Eigen::Matrix<double, 1, kShapes> shapes;
  double before = 1;
  double last = along;
  for (int degree = 2; degree < 2 + kShapes; ++degree) {
    before = std::exchange(last, ((2 * degree - 1) * along * last - (degree - 1) * before) / degree);
    shapes[degree - 2] = last;
  }
  return shapes;
}

/// Sets its Jacobians. Returns their weighted products with each other: its share of the normal equations.
Eigen::MatrixXd linearise(WallRun& run, const LidarPattern& pattern) {
  const auto count = std::ssize(run.beams);
  Eigen::MatrixXd columns(count, kTerms + kShapes + 1);
  Eigen::MatrixX2d line(count, 2);
  Eigen::VectorXd weights(count);
  for (int i = 0; const auto& [geometry, along, outward, per_angle, residual] : run.beams) {
    columns.row(i) << Eigen::RowVector2d(geometry.incidence_cosine, per_angle) * pattern.jacobianAt(geometry),
        shapesAt(along), outward;
    line.row(i) << 1, along;
    weights[i++] = cauchyWeight(residual / (kPattern.outlier_sigmas * run.noise)) /
                   square(kPattern.shared_errors * run.noise);
  }
  // Beams crowd in the middle of a wall, and its position is a mean over its width.
  Eigen::VectorXd widths(count);
  for (int i = 0; i < count; ++i) widths[i] = 1 / square(run.beams[i].geometry.incidence_cosine);
  run.mean_jacobian = columns.leftCols<kTerms>().transpose() * widths / widths.sum();

  const Eigen::Matrix2Xd weighted_line = line.transpose() * weights.asDiagonal();
  run.bending =
      columns - line * (Eigen::Matrix2d(weighted_line * line).inverse() * (weighted_line * columns));
  return run.bending.transpose() * weights.asDiagonal() * run.bending;
}

/// The unknowns of a run's columns. Its shapes count twice: once for the whole wall, and once for its band.
std::vector<std::pair<int, int>> unknownsOf(const WallRun& run) {
  std::vector<std::pair<int, int>> unknown_and_column;
  for (int term = 0; term < kTerms; ++term) unknown_and_column.emplace_back(term, term);
  for (const int group : {0, 1 + run.band}) {
    for (int shape = 0; shape < kShapes; ++shape)
      unknown_and_column.emplace_back(kTerms + (4 * group + static_cast<int>(run.wall)) * kShapes + shape,
                                      kTerms + shape);
  }
  return unknown_and_column;
}

/// Sets the terms and the beams' residuals, which weight the next fit. Nothing if the solver fails.
std::optional<PatternCovariance> fitPattern(std::vector<WallRun>& runs, LidarPattern& pattern) {
  std::vector<Eigen::MatrixXd> products(runs.size());
  parallelFor(runs.size(), [&](std::size_t i) { products[i] = linearise(runs[i], pattern); });
  Eigen::VectorXd sigmas = Eigen::VectorXd::Constant(kTerms + kWallUnknowns, kPattern.wall_shape_sigma_m);
  sigmas.head<kTerms>() = LidarPattern::Terms(kPattern.term_sigmas.data());
  Eigen::MatrixXd hessian = sigmas.cwiseAbs2().cwiseInverse().asDiagonal();
  Eigen::VectorXd gradient = Eigen::VectorXd::Zero(sigmas.size());
  for (std::size_t i = 0; i < runs.size(); ++i) {
    const std::vector<std::pair<int, int>> unknowns = unknownsOf(runs[i]);
    for (const auto& [unknown, column] : unknowns) {
      gradient[unknown] -= products[i](column, kTerms + kShapes);
      for (const auto& [other, other_column] : unknowns)
        hessian(unknown, other) += products[i](column, other_column);
    }
  }
  const std::optional<Eigen::VectorXd> solution = newtonStep(hessian, gradient);
  if (!solution) return std::nullopt;
  pattern.terms = solution->head<kTerms>();
  for (WallRun& run : runs) {
    Eigen::VectorXd residuals = run.bending.rightCols<1>();
    for (const auto& [unknown, column] : unknownsOf(run))
      residuals -= (*solution)[unknown] * run.bending.col(column);
    for (int i = 0; i < residuals.size(); ++i) run.beams[i].residual = residuals[i];
  }
  return hessian.ldlt().solve(Eigen::MatrixXd::Identity(sigmas.size(), kTerms)).topRows<kTerms>();
}

/// The peak of the residuals' periodogram over inverse range. 0 if noise could have made it.
double findToothFrequency(const std::vector<WallRun>& runs) {
  constexpr int kBinsPerInverseMetre = 2048;
  constexpr double kNearest = 0.25;
  std::vector<double> sums(static_cast<std::size_t>(kBinsPerInverseMetre / kNearest));
  double noise_power = 0;
  for (const WallRun& run : runs) {
    for (const WallBeam& beam : run.beams) {
      const double range = beam.geometry.range;
      if (range <= kNearest) continue;
      const double value = beam.residual *
                           cauchyWeight(beam.residual / (kPattern.outlier_sigmas * run.noise)) *
                           square(range / run.noise);
      sums[static_cast<std::size_t>(kBinsPerInverseMetre / range)] += value;
      noise_power += square(value);
    }
  }
  if (!(noise_power > 0)) return 0;
  const auto is_filled = [](double sum) { return sum != 0; };
  const std::span filled(std::ranges::find_if(sums, is_filled),
                         std::find_if(sums.rbegin(), sums.rend(), is_filled).base());
  std::vector<double> powers(static_cast<std::size_t>(
      (kPattern.highest_frequency_m - kPattern.lowest_frequency_m) / kPattern.frequency_step_m));
  const auto frequency_of = [](std::size_t i) {
    return kPattern.lowest_frequency_m + static_cast<double>(i) * kPattern.frequency_step_m;
  };
  parallelFor(powers.size(), [&](std::size_t i) {
    // Goertzel's recurrence.
    const double twice_cosine = 2 * std::cos(2 * kPi * frequency_of(i) / kBinsPerInverseMetre);
    double last = 0;
    double before = 0;
    for (const double sum : filled) before = std::exchange(last, sum + twice_cosine * last - before);
    powers[i] = square(last) + square(before) - twice_cosine * last * before;
  });
  const auto peak = std::ranges::max_element(powers);
  return *peak > kPattern.least_tooth_power * noise_power ? frequency_of(peak - powers.begin()) : 0;
}

/// A lidar's pattern is on every wall. What goes away with one of them is that wall's own shape.
bool showsWithout(Wall left_out, std::vector<WallRun> runs, LidarPattern pattern) {
  std::erase_if(runs, [&](const WallRun& run) { return run.wall == left_out; });
  const std::optional<PatternCovariance> covariance = fitPattern(runs, pattern);
  return covariance && pattern.terms.dot(covariance->llt().solve(pattern.terms)) > kPattern.least_chi_squared;
}

/// Of the shaft's sizes along x and y, as shares.
Eigen::Matrix<double, 2, kTerms> sizeJacobianOf(const std::vector<WallRun>& runs) {
  Eigen::Matrix<double, 2, kTerms> jacobian = Eigen::Matrix<double, 2, kTerms>::Zero();
  Vector2 sizes = Vector2::Zero();
  for (const Wall wall : kWalls) {
    const auto count = static_cast<double>(std::ranges::count(runs, wall, &WallRun::wall));
    for (const WallRun& run : runs) {
      if (run.wall != wall) continue;
      jacobian.row(normalAxis(wall)) += run.mean_jacobian / count;
      sizes[normalAxis(wall)] += run.beams.front().outward / count;
    }
  }
  for (const int axis : {0, 1}) {
    if (sizes[axis] > 0) jacobian.row(axis) /= sizes[axis];
  }
  return jacobian;
}

}  // namespace

PatternEstimate estimateLidarPattern(const std::vector<SweepOnWalls>& sweeps) {
  std::vector<std::vector<WallRun>> by_sweep(sweeps.size());
  parallelFor(sweeps.size(), [&](std::size_t i) {
    by_sweep[i] = runsOf(sweeps[i], static_cast<int>(i * kBands / sweeps.size()));
  });
  std::vector<WallRun> runs;
  std::vector<double> ranges;
  for (std::vector<WallRun>& some : by_sweep) {
    for (WallRun& run : some) {
      ranges.push_back(run.beams[run.beams.size() / 4].geometry.range);
      runs.push_back(std::move(run));
    }
  }
  PatternEstimate estimate;
  if (runs.size() < kPattern.fewest_runs) return estimate;

  LidarPattern& pattern = estimate.pattern;
  pattern.usual_range = median(std::move(ranges));
  if (!fitPattern(runs, pattern)) return estimate;
  pattern.tooth_frequency = findToothFrequency(runs);
  const std::optional<PatternCovariance> covariance = fitPattern(runs, pattern);
  if (!covariance) return {};

  std::vector<double> bends;
  for (const WallRun& run : runs)
    bends.push_back((run.bending.leftCols<kTerms>() * pattern.terms).norm() / std::sqrt(run.beams.size()));
  estimate.rms = rootMeanSquare(bends);
  estimate.is_significant =
      estimate.rms > kPattern.least_rms_m &&
      std::ranges::all_of(kWalls, [&](Wall wall) { return showsWithout(wall, runs, pattern); });

  const Eigen::Matrix<double, 2, kTerms> of_sizes = sizeJacobianOf(runs);
  const PatternCovariance root = covariance->llt().matrixL();
  for (int term = 0; term < kTerms; ++term)
    estimate.size_modes.push_back({ErrorCause::kLidarPattern, of_sizes * root.col(term)});
  if (!estimate.is_significant)
    estimate.size_modes.push_back({ErrorCause::kLidarPattern, of_sizes * pattern.terms});
  return estimate;
}

}  // namespace plumbline
