#include "core/accuracy/evaluation/cloud_distance.h"

#include <numeric>

#include "core/accuracy/evaluation/alignment.h"
#include "core/accuracy/evaluation/evaluation.h"
#include "core/estimation/point_clouds/cloud_registration.h"
#include "core/estimation/point_clouds/surface_index.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/parallel.h"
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
constexpr double kLeastOverlap = 0.3;

constexpr std::size_t kSurfaceNeighbours = 16;

struct CloudFitOptions {
  std::size_t source_points = 8000;
  /// In turn, how far from the reference's surface a point may lie and still take part.
  std::array<double, 6> gates{0.5, 0.25, 0.1, 0.05, 0.02, 0.02};
};
constexpr CloudFitOptions kCloudFit;

/// Each round gives PCL only the planes that lie under the sample, and not the whole reference.
Eigen::Affine3d fitByIcp(const SurfaceIndex& reference, const std::vector<Vector3>& measured,
                         Alignment alignment, const Progress& progress) {
  Eigen::Affine3d fit = Eigen::Affine3d::Identity();
  if (alignment == Alignment::kNone) return fit;
  PointSample sample(kCloudFit.source_points);
  for (const Vector3& point : measured) sample.add(point);
  const Freedom freedom{.tilt = alignment != Alignment::kHeading,
                        .scale = alignment == Alignment::kSimilarity};

  for (std::size_t round = 0; const double gate : kCloudFit.gates) {
    progress.report(round++, kCloudFit.gates.size());
    const double reach = std::max(gate, kReach);
    std::vector<Vector3> inliers;
    std::vector<LocalSurface> planes;
    for (const Vector3& point : sample.points) {
      const Vector3 placed = fit * point;
      const LocalSurface surface = reference.surfaceAt(placed, kSurfaceNeighbours);
      if (surface.nearest > reach || std::abs(surface.normal.dot(placed - surface.centre)) > gate) continue;
      inliers.push_back(placed);
      planes.push_back(surface);
    }
    const std::optional<Eigen::Affine3d> change = registerByPcl(inliers, planes, freedom, reach);
    if (!change) break;
    fit = *change * fit;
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
  const SurfaceIndex surfaces(std::exchange(reference, {}));
  const Eigen::Affine3d fit = fitByIcp(surfaces, measured, alignment, progress.part(0, 0.5));
  const double scale = alignment == Alignment::kSimilarity ? std::cbrt(fit.linear().determinant()) : 1;

  constexpr std::size_t kPointsPerChunk = 4096;
  std::vector<double> distances(measured.size(), NAN);
  const auto measure = [&](const Chunk& chunk) {
    for (std::size_t i = chunk.begin; i < chunk.end; ++i) {
      const Vector3 point = fit * measured[i];
      const LocalSurface surface = surfaces.surfaceAt(point, kSurfaceNeighbours);
      if (surface.nearest <= kReach) distances[i] = std::abs(surface.normal.dot(point - surface.centre));
    }
  };
  parallelChunks(measured.size(), kPointsPerChunk, measure, progress.part(0.5, 1));
  std::erase_if(distances, [](double distance) { return std::isnan(distance); });
  const double overlap = static_cast<double>(distances.size()) / static_cast<double>(measured.size());
  if (overlap < kLeastOverlap)
    throw Error(Text::tr(
        "The clouds hardly overlap. They must share one frame: inspect each, and compare the two sessions."));
  const double most = quantile(distances, 0.95);
  Evaluation evaluation;
  evaluation.figures = {{"points", static_cast<double>(distances.size())},
                        {"overlap", overlap},
                        {"scale", scale},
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
  if (alignment == Alignment::kSimilarity) evaluation.warnings.push_back(scaleWarning({{}, scale}));
  return evaluation;
}

}  // namespace plumbline
