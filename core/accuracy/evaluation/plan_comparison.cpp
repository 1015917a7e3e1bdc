#include "core/accuracy/evaluation/plan_comparison.h"

#include <algorithm>

#include "core/estimation/registration/local_map.h"
#include "core/estimation/registration/place_search.h"
#include "core/estimation/surfaces/line_segments.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/even_choice.h"
#include "core/rooms/plan/architecture.h"

namespace plumbline {
namespace {

constexpr std::size_t kMostChartDots = 1500;
constexpr double kCentimetre = 0.01;
constexpr double kInch = 0.0254;
constexpr double kFoot = 0.3048;

/// How the map is laid on the drawing.
struct DrawingOptions {
  double smallest_m = 2;
  double largest_m = 300;
  double most_line_length_m = 1e5;
  double point_spacing_m = 0.05;
  double turn_reach = 6 * kDegree;
  double least_score = 0.55;
  double ambiguous_ratio = 0.95;  ///< of the second best place's score to the best
};
constexpr DrawingOptions kDrawing;

struct WallPairingOptions {
  double edge_buffer_m = 0.3;
  double least_overlap_m = 0.8;  ///< or half the wall
  double most_angle = 10 * kDegree;
  double corner_gap_m = 0.6;  ///< between the ends of two walls that make a corner
  double most_corner_cosine = 0.8;
};
constexpr WallPairingOptions kWallPairing;

struct LaidPlan {
  std::vector<PlanLine> lines;  ///< in metres, in the map's frame
  FoundPlace found;
  double unit = 0;
};

void addAlong(std::vector<Vector2>& points, const Vector2& from, const Vector2& to) {
  const int steps = 1 + static_cast<int>((to - from).norm() / kDrawing.point_spacing_m);
  for (int step = 0; step <= steps; ++step) points.emplace_back(from + (to - from) * step / steps);
}

double longDirection(const std::vector<PlanLine>& lines) {
  WallDirection walls;
  for (const auto& [from, to] : lines) walls.add((to - from).normalized(), (to - from).squaredNorm());
  return walls.angle();
}

std::optional<LaidPlan> layPlan(std::vector<PlanLine> lines, double unit, const std::vector<MapWall>& walls) {
  Eigen::AlignedBox2d box;
  double length = 0;
  for (PlanLine& line : lines) {
    for (Vector2& end : line) {
      end *= unit;
      box.extend(end);
    }
    length += (line[1] - line[0]).norm();
  }
  if (box.diagonal().norm() < kDrawing.smallest_m || box.sizes().maxCoeff() > kDrawing.largest_m ||
      length > kDrawing.most_line_length_m)
    return std::nullopt;
  std::vector<Vector2> drawn;
  for (const auto& [from, to] : lines) addAlong(drawn, from, to);
  const Vector2 pivot =
      std::ranges::min(walls, {}, [](const MapWall& wall) { return wall.middle().norm(); }).middle();
  std::vector<Vector2> mapped;
  for (const MapWall& wall : walls) addAlong(mapped, wall.from - pivot, wall.to - pivot);

  std::vector<FoundPlace> places;
  for (int quarter = 0; quarter < 4; ++quarter) {
    const SearchWindow window{{box.center(), longDirection(lines) + quarter * kPi / 2},
                              box.sizes().maxCoeff() / 2 + 1,
                              kDrawing.turn_reach};
    if (const auto found = searchForPlace(drawn, mapped, window, kDrawing.least_score))
      places.push_back(*found);
  }
  if (places.empty()) return std::nullopt;
  std::ranges::sort(places, std::greater(), &FoundPlace::score);
  LaidPlan laid{std::move(lines), places[0], unit};
  if (places.size() > 1 && places[1].score > kDrawing.ambiguous_ratio * places[0].score)
    laid.found.unique = false;
  const PlanPose map_from_plan =
      PlanPose{pivot} * LocalMap(drawn).match(mapped, laid.found.pose, {}).pose.inverse();
  for (PlanLine& line : laid.lines) line = {map_from_plan * line[0], map_from_plan * line[1]};
  return laid;
}

struct PairedWall {
  MapWall mapped;
  MapWall drawn;
};

/// The nearest line that runs beside a good part of the wall, turned to run the same way.
std::optional<MapWall> lineBeside(const MapWall& wall, const std::vector<PlanLine>& lines) {
  std::optional<MapWall> best;
  double least = kWallPairing.edge_buffer_m;
  for (const auto& [a, b] : lines) {
    const MapWall line = (b - a).dot(wall.direction()) > 0 ? MapWall{a, b} : MapWall{b, a};
    const double from = std::max(0.0, wall.direction().dot(line.from - wall.from));
    const double to = std::min(wall.length(), wall.direction().dot(line.to - wall.from));
    if (to - from < std::min(kWallPairing.least_overlap_m, wall.length() / 2) ||
        line.direction().dot(wall.direction()) < std::cos(kWallPairing.most_angle))
      continue;
    const double distance =
        std::abs(line.normal().dot(wall.from + (from + to) / 2 * wall.direction() - line.from));
    if (distance < least) {
      best = line;
      least = distance;
    }
  }
  return best;
}

Vector2 crossingOf(const MapWall& a, const MapWall& b) {
  return a.from + a.direction() * b.normal().dot(b.from - a.from) / b.normal().dot(a.direction());
}

/// Each corner as mapped, and as drawn.
std::vector<PlanLine> cornersOfPairs(const std::vector<PairedWall>& pairs) {
  std::vector<PlanLine> corners;
  for (const PairedWall& a : pairs) {
    for (const PairedWall& b : pairs) {
      if ((a.mapped.to - b.mapped.from).norm() < kWallPairing.corner_gap_m &&
          std::abs(a.drawn.direction().dot(b.drawn.direction())) < kWallPairing.most_corner_cosine)
        corners.push_back({crossingOf(a.mapped, b.mapped), crossingOf(a.drawn, b.drawn)});
    }
  }
  return corners;
}

Chart errorsByDistance(const ChartSeries& all, ChartAxis axis) {
  return {ChartStyle::kDots,
          {Text::tr("Distance apart (m)")},
          std::move(axis),
          {{{}, evenChoice(all.x, kMostChartDots), evenChoice(all.y, kMostChartDots)}}};
}

void compareAngles(const std::vector<PairedWall>& pairs, Evaluation& evaluation) {
  const auto turn = [](const PairedWall& pair) {
    return angleOf(pair.mapped.direction()) - angleOf(pair.drawn.direction());
  };
  ChartSeries errors;
  for (auto a = pairs.begin(); a != pairs.end(); ++a) {
    for (auto b = pairs.begin(); b != a; ++b)
      errors.add((a->mapped.middle() - b->mapped.middle()).norm(),
                 wrappedAngle(turn(*a) - turn(*b)) / kDegree);
  }
  const double small =
      static_cast<double>(std::ranges::count_if(errors.y, [](double error) { return std::abs(error) < 1; })) /
      static_cast<double>(errors.y.size());
  evaluation.figures.insert(evaluation.figures.end(), {{"angle_rms_rad", rootMeanSquare(errors.y) * kDegree},
                                                       {"angles_within_1_degree", small}});
  evaluation.sentences.push_back(Text::tr("Angles between walls differ by %1° RMS; %2 % are within 1°.")
                                     .arg(rootMeanSquare(errors.y), 2)
                                     .arg(100 * small, 0));
  evaluation.other_charts.push_back(errorsByDistance(errors, {Text::tr("Error of angle (°)")}));
}

void compareDistances(const std::vector<PlanLine>& corners, Evaluation& evaluation) {
  evaluation.figures.push_back({"corners", static_cast<double>(corners.size())});
  if (corners.size() < 2) {
    evaluation.warnings.push_back(Text::tr("Too few corners were paired to compare distances."));
    return;
  }
  ChartSeries errors;
  for (auto a = corners.begin(); a != corners.end(); ++a) {
    for (auto b = corners.begin(); b != a; ++b) {
      const double drawn = ((*a)[1] - (*b)[1]).norm();
      errors.add(drawn, ((*a)[0] - (*b)[0]).norm() - drawn);
    }
  }
  const double worst = std::ranges::max(errors.y, {}, [](double error) { return std::abs(error); });
  evaluation.figures.insert(evaluation.figures.end(), {{"distance_rms_m", rootMeanSquare(errors.y)},
                                                       {"distance_mean_m", mean(errors.y)},
                                                       {"distance_worst_m", worst}});
  evaluation.sentences.push_back(
      Text::tr("Distances between %1 corners differ by %2 mm RMS, and at worst by %3 mm.")
          .arg(corners.size())
          .arg(toMillimetres(rootMeanSquare(errors.y)), 1)
          .arg(toMillimetres(worst), 1));
  evaluation.other_charts.push_back(errorsByDistance(errors, {Text::tr("Error (mm)"), true}));
}
}  // namespace

Evaluation evaluateAgainstPlan(const std::vector<MapWall>& all_walls, DxfLines drawing,
                               const Progress& progress) {
  const std::vector<MapWall> walls = structuralWalls(all_walls);
  if (walls.size() < 3) throw Error(Text::tr("the map has too few walls to compare"));
  std::optional<LaidPlan> best;
  // Drawings often state the unit of their template, not the one they were drawn in.
  for (const double unit : {drawing.metres_per_unit, kMillimetre, kCentimetre, 1.0, kInch, kFoot}) {
    progress.throwIfCancelled();
    if (best && best->unit == drawing.metres_per_unit) break;
    std::optional<LaidPlan> laid = layPlan(drawing.lines, unit, walls);
    if (laid && (!best || laid->found.score > best->found.score)) best = std::move(laid);
  }
  std::vector<PairedWall> pairs;
  for (const MapWall& wall : walls) {
    if (const auto line = best ? lineBeside(wall, best->lines) : std::nullopt) pairs.push_back({wall, *line});
  }
  if (pairs.size() < std::max<std::size_t>(3, walls.size() / 3))
    throw Error(Text::tr("the map fits nowhere on the drawing. It must show this floor alone, within 300 m"));

  Evaluation evaluation;
  evaluation.figures = {{"walls", static_cast<double>(walls.size())},
                        {"walls_paired", static_cast<double>(pairs.size())},
                        {"metres_per_unit", best->unit}};
  evaluation.sentences.push_back(
      Text::tr("%1 of the map's %2 walls are on the drawing. A difference may be the drawing's error.")
          .arg(pairs.size())
          .arg(walls.size()));
  if (best->unit != drawing.metres_per_unit)
    evaluation.warnings.push_back(Text::tr("The drawing's unit was taken to be %1 mm, which fits best.")
                                      .arg(toMillimetres(best->unit), 1));
  if (!best->found.unique)
    evaluation.warnings.push_back(Text::tr(
        "The map fits the drawing almost as well in another place, so the wrong walls may be paired."));
  compareAngles(pairs, evaluation);
  compareDistances(cornersOfPairs(pairs), evaluation);
  return evaluation;
}

}  // namespace plumbline
