#include "core/rooms/plan/architecture.h"

#include <algorithm>

#include "core/foundation/geometry/cloud.h"

namespace plumbline {
namespace {

constexpr double kNearlySquare = 5 * kDegree;

/// What tells a wall from furniture.
struct StructuralWallOptions {
  double least_height_m = 2.1;
  double least_length_m = 1;
  double least_length_without_heights_m = 2;
};
constexpr StructuralWallOptions kStructural;

struct ThicknessOptions {
  double thinnest_m = 0.02;
  double thickest_m = 0.5;
  double least_overlap_m = 0.5;  ///< of two faces that stand back to back
  double same_kind_m = 0.03;
  std::size_t most_kinds = 3;
};
constexpr ThicknessOptions kThickness;

struct HistogramOptions {
  double angle_end_degrees = 5;
  double angle_bin_degrees = 0.2;
  double thickness_bin_m = 0.01;
  double residual_end_m = 0.0625;
  double residual_bin_m = 0.005;
  std::size_t sampled_one_in = 50;  ///< of a slab's points
  std::size_t sampled_besides = 100;
};
constexpr HistogramOptions kHistogram;

struct WallPairs {
  std::vector<double> perpendicular;
  std::vector<double> parallel;
  std::vector<double> thicknesses;
};

/// In the middle of the stretch over which the two faces stand back to back.
std::optional<double> thicknessBetween(const MapWall& a, const MapWall& b) {
  const double from = std::max(0.0, a.direction().dot(b.to - a.from));
  const double to = std::min(a.length(), a.direction().dot(b.from - a.from));
  const double thickness = b.normal().dot(b.from - a.from - (from + to) / 2 * a.direction());
  return to - from > kThickness.least_overlap_m && thickness > kThickness.thinnest_m &&
                 thickness < kThickness.thickest_m
             ? std::optional(thickness)
             : std::nullopt;
}

WallPairs wallPairsOf(const SpaceMap& map) {
  const std::vector<MapWall> walls = structuralWalls(map.walls);
  WallPairs pairs;
  for (auto a = walls.begin(); a != walls.end(); ++a) {
    for (auto b = walls.begin(); b != a; ++b) {
      const double error = offSquare(angleOf(a->direction()) - angleOf(b->direction()));
      if (std::abs(error) > kNearlySquare) continue;
      const double cosine = a->direction().dot(b->direction());
      std::vector<double>& errors = std::abs(cosine) < 0.5 ? pairs.perpendicular : pairs.parallel;
      errors.push_back(error);
      if (const auto thickness = cosine < -0.5 ? thicknessBetween(*a, *b) : std::nullopt)
        pairs.thicknesses.push_back(*thickness);
    }
  }
  return pairs;
}

std::optional<AngleErrors> angleErrorsOf(const std::vector<double>& errors) {
  if (errors.empty()) return std::nullopt;
  const auto small = std::ranges::count_if(errors, [](double error) { return std::abs(error) < kDegree; });
  return AngleErrors{std::ssize(errors), rootMeanSquare(errors),
                     static_cast<double>(small) / static_cast<double>(errors.size())};
}

/// The peaks of the histogram, the fullest first.
std::vector<WallThickness> usualThicknesses(std::vector<double> all) {
  std::vector<WallThickness> kinds;
  while (!all.empty() && kinds.size() < kThickness.most_kinds) {
    const auto near = [](double peak) {
      return [peak](double other) { return std::abs(other - peak) < kThickness.same_kind_m; };
    };
    const double peak =
        std::ranges::max(all, {}, [&](double one) { return std::ranges::count_if(all, near(one)); });
    std::vector<double> kind;
    std::ranges::copy_if(all, std::back_inserter(kind), near(peak));
    std::erase_if(all, near(peak));
    const double usual = mean(kind);
    for (double& thickness : kind) thickness -= usual;
    const auto count = static_cast<double>(kind.size());
    kinds.push_back(
        {std::ssize(kind), usual,
         count > 1 ? std::optional(rootMeanSquare(kind) * std::sqrt(count / (count - 1))) : std::nullopt});
  }
  return kinds;
}

/// In per cent, as the outline of its bars.
ChartSeries histogramOf(Text name, const std::vector<double>& values, double low, double high, double bin) {
  std::vector<double> shares(std::lround((high - low) / bin));
  for (const double value : values) {
    if (const double place = (value - low) / bin; place >= 0 && place < static_cast<double>(shares.size()))
      shares[static_cast<std::size_t>(place)] += 100.0 / static_cast<double>(values.size());
  }
  ChartSeries series{std::move(name)};
  for (const double share : shares) {
    series.add(low, share);
    low += bin;
    series.add(low, share);
  }
  return series;
}
}  // namespace

std::vector<MapWall> structuralWalls(const std::vector<MapWall>& walls) {
  const auto is_tall = [](const MapWall& wall) {
    return wall.top - wall.bottom > kStructural.least_height_m;
  };
  const bool has_heights = std::ranges::any_of(walls, is_tall);
  std::vector<MapWall> kept;
  std::ranges::copy_if(walls, std::back_inserter(kept), [&](const MapWall& wall) {
    return has_heights ? is_tall(wall) && wall.length() > kStructural.least_length_m
                       : wall.length() > kStructural.least_length_without_heights_m;
  });
  return kept;
}

void checkArchitecture(SpaceMap& map) {
  const WallPairs pairs = wallPairsOf(map);
  map.perpendicular = angleErrorsOf(pairs.perpendicular);
  map.parallel = angleErrorsOf(pairs.parallel);
  map.thicknesses = usualThicknesses(pairs.thicknesses);
}

std::vector<Chart> architectureCharts(const SpaceMap& map) {
  WallPairs pairs = wallPairsOf(map);
  std::vector<Chart> charts;
  Chart angles{ChartStyle::kLine, {Text::tr("Error of angle (°)")}, {Text::tr("Pairs of walls (%)")}, {}};
  for (const auto& [name, errors] : {std::pair(Text::tr("Perpendicular"), &pairs.perpendicular),
                                     {Text::tr("Parallel"), &pairs.parallel}}) {
    for (double& error : *errors) error = std::abs(error) / kDegree;
    if (!errors->empty())
      angles.series.push_back(
          histogramOf(name, *errors, 0, kHistogram.angle_end_degrees, kHistogram.angle_bin_degrees));
  }
  if (!angles.series.empty()) charts.push_back(angles);
  if (!pairs.thicknesses.empty())
    charts.push_back(
        {ChartStyle::kLine,
         {Text::tr("Wall thickness (mm)"), true},
         {Text::tr("Walls (%)")},
         {histogramOf({}, pairs.thicknesses, kHistogram.thickness_bin_m / 2,
                      kThickness.thickest_m + kHistogram.thickness_bin_m / 2, kHistogram.thickness_bin_m)}});
  return charts;
}

Chart residualChart(const Cloud& cloud) {
  std::vector<double> residuals;
  for (const Slab& slab : cloud.slabs) {
    const std::size_t sampled = slab.points.size() / kHistogram.sampled_one_in + kHistogram.sampled_besides;
    for (const CloudPoint& point : std::span(slab.points).first(std::min(slab.points.size(), sampled))) {
      if (!std::isnan(point.deviation)) residuals.push_back(point.deviation);
    }
  }
  return {ChartStyle::kLine,
          {Text::tr("Distance from the plane (mm)"), true},
          {Text::tr("Points (%)")},
          {histogramOf({}, residuals, -kHistogram.residual_end_m, kHistogram.residual_end_m,
                       kHistogram.residual_bin_m)}};
}

}  // namespace plumbline
