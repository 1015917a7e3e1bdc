#include "core/accuracy/evaluation/cloud_distance.h"

#include <numeric>

#include "core/accuracy/evaluation/alignment.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/estimation/surfaces/surface_index.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/point_sample.h"
#include "core/foundation/results/chart.h"

namespace plumbline {
namespace {

/// A point farther than this from the other cloud shows something that the other did not see.
constexpr double kReach = 0.1;
constexpr std::size_t kFewestPoints = 100;

/// The unknowns are a shift, a turn about `centre`, and a change of scale.
Similarity stepTowards(const SurfaceIndex& surface, const std::vector<Vector3>& points, Alignment alignment,
                       double reach) {
  using Row = Eigen::Matrix<double, 7, 1>;
  const Vector3 centre =
      std::accumulate(points.begin(), points.end(), Vector3(Vector3::Zero())) / points.size();
  Row free = Row::Ones();
  free[6] = alignment == Alignment::kSimilarity ? 1 : 0;
  if (alignment == Alignment::kHeading) free.segment<2>(3).setZero();
  // The damping leaves alone what the surfaces do not fix, such as height between plain walls.
  Eigen::Matrix<double, 7, 7> normal =
      1e-3 * static_cast<double>(points.size()) * Eigen::Matrix<double, 7, 7>::Identity();
  Row pull = Row::Zero();
  for (const Vector3& point : points) {
    const SurfaceSpot spot = surface.near(point);
    if (spot.gap > std::max(reach, kReach)) continue;
    const double distance = spot.normal.dot(spot.point - point);
    Row row;
    row << spot.normal, (point - centre).cross(spot.normal), spot.normal.dot(point - centre);
    row = row.cwiseProduct(free);
    const double weight = 1 / (1 + square(3 * distance / reach));
    normal += weight * row * row.transpose();
    pull += weight * distance * row;
  }
  const Row step = normal.llt().solve(pull);
  Similarity change{{rotationFromVector(step.segment<3>(3))}, 1 + step[6]};
  change.motion.translation = centre + step.head<3>() - change * centre;
  return change;
}

Similarity fitByIcp(const SurfaceIndex& surface, const std::vector<Vector3>& measured, Alignment alignment,
                    const Progress& progress) {
  constexpr int kRounds = 30;
  PointSample sample(8000);
  for (const Vector3& point : measured) sample.add(point);
  Similarity fit;
  for (int round = 0; round < kRounds && alignment != Alignment::kNone; ++round) {
    progress.report(round, kRounds);
    const Similarity change =
        stepTowards(surface, sample.points, alignment, std::max(0.02, 0.5 * std::pow(0.85, round)));
    for (Vector3& point : sample.points) point = change * point;
    fit = {{change.motion.rotation * fit.motion.rotation, change * fit.motion.translation},
           change.scale * fit.scale};
  }
  return fit;
}

Chart histogramOf(const std::vector<double>& distances) {
  constexpr int kBins = 40;
  const double width = std::max(kMillimetre, 1.2 * quantile(distances, 0.99)) / kBins;
  ChartSeries bins;
  for (int bin = 0; bin < kBins; ++bin) bins.add((bin + 0.5) * width, 0);
  for (const double distance : distances) {
    if (distance < kBins * width)
      bins.y[static_cast<std::size_t>(distance / width)] += 100.0 / static_cast<double>(distances.size());
  }
  return {ChartStyle::kBars, {Text::tr("Distance (mm)"), true}, {Text::tr("Points (%)")}, {bins}};
}

}  // namespace

Evaluation evaluateClouds(const std::vector<Vector3>& measured, std::vector<Vector3> reference,
                          Alignment alignment, const Progress& progress) {
  if (std::min(measured.size(), reference.size()) < kFewestPoints)
    throw Error(Text::tr("Each cloud needs at least %1 points.").arg(kFewestPoints));
  const SurfaceIndex surface(std::move(reference));
  const Similarity fit = fitByIcp(surface, measured, alignment, progress.part(0, 0.5));
  std::vector<double> distances;
  for (std::size_t i = 0; i < measured.size(); ++i) {
    if (i % 4096 == 0) progress.part(0.5, 1).report(i, measured.size());
    const Vector3 point = fit * measured[i];
    if (const SurfaceSpot spot = surface.near(point); spot.gap <= kReach)
      distances.push_back(std::abs(spot.normal.dot(point - spot.point)));
  }
  const double overlap = static_cast<double>(distances.size()) / static_cast<double>(measured.size());
  if (overlap < 0.3)
    throw Error(Text::tr(
        "The clouds hardly overlap. They must share one frame: inspect each, and compare the two sessions."));
  const double most = quantile(distances, 0.95);
  Evaluation evaluation;
  evaluation.figures = {{"points", static_cast<double>(distances.size())},
                        {"overlap", overlap},
                        {"scale", fit.scale},
                        {"mean_distance_m", mean(distances)},
                        {"median_distance_m", median(distances)},
                        {"rms_distance_m", rootMeanSquare(distances)},
                        {"distance_95_m", most}};
  evaluation.sentences = {
      Text::tr(
          "Distance to the reference: %1 mm on average, %2 mm RMS, and at most %3 mm for 95 % of points.")
          .arg(toMillimetres(mean(distances)), 1)
          .arg(toMillimetres(rootMeanSquare(distances)), 1)
          .arg(toMillimetres(most), 1),
      Text::tr("%1 % of the points lie more than %2 mm from any reference point, and are left out.")
          .arg(100 * (1 - overlap), 1)
          .arg(toMillimetres(kReach), 0)};
  evaluation.other_charts = {histogramOf(distances)};
  if (alignment == Alignment::kSimilarity) evaluation.warnings.push_back(scaleWarning(fit));
  return evaluation;
}

}  // namespace plumbline
