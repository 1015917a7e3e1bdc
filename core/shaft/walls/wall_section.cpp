#include "core/shaft/walls/wall_section.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

/// How a wall's points are gathered into cells.
struct WallCellOptions {
  double narrowest_m = 0.05;
  double corner_margin_m = 0.04;
  double widest_wall_m = 100;
  double points_per_cell = 4;
  double inlier_m = 0.006;  ///< from the median, plus `inlier_sigmas` of the noise
  double inlier_sigmas = 4;
  double least_point_sigma_m = 1e-4;
  double most_noise_ratio = 1.5;  ///< of a section's noise to its cloud's
};
constexpr WallCellOptions kCells;

/// How the wall is told from the other surfaces among its cells.
struct WallFaceOptions {
  double smallest_edge_m = 0.012;  ///< a jump between neighbouring cells that ends a surface
  double edge_sigmas = 4.5;
  double same_surface_m = 0.025;       ///< stretches this close to the wall's face are wall too
  double as_expected = 1.5;            ///< in units of `same_surface_m`
  double least_unexpected_span = 1.5;  ///< in half widths of the wall
  double middle_cell_score = 0.02;     ///< a cell at a corner scores 1 more
  double expected_bonus = 2;
  double tie_break_per_cell = 1e-3;
  std::size_t fewest_cells = 3;
  /// RMS, as a share of the wall's width.
  double least_spread_for_slope = 0.15;
};
constexpr WallFaceOptions kFace;

/// For a wall with too few points to fill its cells.
struct ThinWallOptions {
  double farthest_from_guess_m = 0.1;
  std::size_t fewest_inliers = 6;
  double parts = 8;  ///< of the wall's width
  std::size_t fewest_parts = 3;
  std::size_t fewest_parts_if_unexpected = 7;
};
constexpr ThinWallOptions kThinWall;

/// Neighbouring cells with no edge between them.
struct Stretch {
  std::vector<std::size_t> cells;
  double position = 0;
};

struct Sample {
  double along = 0;
  double position = 0;
};

/// Sorting the points into cells is the inner loop of the whole inspection, so its memory is kept.
struct Binning {
  std::vector<Sample> near;
  std::vector<Sample> sorted;
  std::vector<std::uint32_t> cell_of;
  std::vector<std::uint32_t> ends;  ///< of each cell in `sorted`
  std::vector<double> positions;
};

double inlierBand(double point_sigma) {
  return kCells.inlier_m + kCells.inlier_sigmas * point_sigma;
}

WallCell summarise(std::span<const Sample> samples, double point_sigma, std::vector<double>& positions) {
  WallCell cell;
  if (samples.size() < 2) return cell;
  positions.resize(samples.size());
  std::ranges::transform(samples, positions.begin(), &Sample::position);
  const double middle = quantileInPlace(positions, 0.5);
  for (const Sample& sample : samples) {
    if (std::abs(sample.position - middle) > inlierBand(point_sigma)) continue;
    cell.along += sample.along;
    cell.position += sample.position;
    ++cell.count;
  }
  if (cell.count < 2) return {};
  cell.along /= cell.count;
  cell.position /= cell.count;
  cell.kind = CellKind::kOther;
  return cell;
}

/// Keeps the points' order within each cell.
void sortIntoCells(std::span<const Vector2> points, Wall wall, double expected, const WallSection& section,
                   Binning& bins) {
  const int along = alongAxis(wall);
  const int across = normalAxis(wall);
  bins.near.resize(std::max(bins.near.size(), points.size()));
  std::size_t near = 0;
  for (const Vector2& point : points) {
    bins.near[near] = {point[along], point[across]};
    near += static_cast<std::size_t>(std::abs(point[across] - expected) < kWallSearchDepth);
  }
  // One cell more takes what lies beyond the ends.
  const auto count = static_cast<double>(section.cells.size());
  bins.ends.assign(section.cells.size() + 1, 0);
  bins.cell_of.resize(near);
  for (std::size_t i = 0; i < near; ++i) {
    const double place = (bins.near[i].along - section.first_along) / section.cell_width;
    bins.cell_of[i] = static_cast<std::uint32_t>(place >= 0 && place < count ? place : count);
    ++bins.ends[bins.cell_of[i]];
  }
  std::exclusive_scan(bins.ends.begin(), bins.ends.end(), bins.ends.begin(), 0U);
  bins.sorted.resize(near);
  for (std::size_t i = 0; i < near; ++i) bins.sorted[bins.ends[bins.cell_of[i]]++] = bins.near[i];
}

WallSection binAlongWall(std::span<const Vector2> points, Wall wall, const Outline& guess,
                         std::optional<double> cloud_noise) {
  const int along = alongAxis(wall);
  const double usable = guess.size(along) - 2 * kCells.corner_margin_m;
  WallSection section;
  if (!(usable > 4 * kCells.narrowest_m && usable < kCells.widest_wall_m)) return section;
  // Cells widen for a sparse lidar, so that each still holds a few points.
  const double spacing = 2 * (guess.size(0) + guess.size(1)) / static_cast<double>(points.size() + 1);
  const auto count =
      static_cast<std::size_t>(usable / std::max(kCells.narrowest_m, kCells.points_per_cell * spacing));
  if (count == 0) return section;
  section.first_along = guess[lowWall(along)] + kCells.corner_margin_m;
  section.cell_width = usable / static_cast<double>(count);

  section.cells.resize(count);

  thread_local Binning bins;
  sortIntoCells(points, wall, guess[wall], section, bins);
  const auto samples_of = [](std::size_t cell) {
    return std::span(bins.sorted).first(bins.ends[cell]).subspan(cell == 0 ? 0 : bins.ends[cell - 1]);
  };
  std::vector<double> steps;
  steps.reserve(bins.sorted.size());
  for (std::size_t cell = 0; cell < count; ++cell) {
    const std::span<const Sample> samples = samples_of(cell);
    for (std::size_t i = 1; i < samples.size(); ++i)
      steps.push_back(samples[i].position - samples[i - 1].position);
  }
  section.point_sigma =
      std::max(kCells.least_point_sigma_m, robustSigma(std::move(steps)) / std::numbers::sqrt2);
  // A level face spreads its points in depth, and would pass for noise.
  if (cloud_noise)
    section.point_sigma =
        std::clamp(section.point_sigma, *cloud_noise / 2, kCells.most_noise_ratio * *cloud_noise);
  for (std::size_t cell = 0; cell < count; ++cell) {
    section.cells[cell] = summarise(samples_of(cell), section.point_sigma, bins.positions);
    if (cloud_noise && 2 * section.cells[cell].count <= std::ssize(samples_of(cell)))
      section.cells[cell] = {};
  }
  return section;
}

/// A bulge rises gently and stays in its stretch; a rail or a door begins with an edge.
std::vector<Stretch> splitAtEdges(const WallSection& section) {
  std::vector<Stretch> stretches;
  for (std::size_t i = 0; i < section.cells.size(); ++i) {
    const WallCell& cell = section.cells[i];
    if (cell.kind == CellKind::kEmpty) continue;
    bool continues = false;
    if (!stretches.empty() && i - stretches.back().cells.back() <= 2) {
      const WallCell& before = section.cells[stretches.back().cells.back()];
      const double noise = section.point_sigma * std::sqrt(1.0 / cell.count + 1.0 / before.count);
      continues = std::abs(cell.position - before.position) <
                  std::max(kFace.smallest_edge_m, kFace.edge_sigmas * noise);
    }
    if (!continues) stretches.emplace_back();
    stretches.back().cells.push_back(i);
  }
  for (Stretch& stretch : stretches) {
    // The cell beside an edge holds some of both surfaces.
    std::vector<std::size_t>& cells = stretch.cells;
    if (cells.back() + 1 < section.cells.size()) cells.pop_back();
    if (!cells.empty() && cells.front() > 0) cells.erase(cells.begin());
    std::vector<double> positions;
    positions.reserve(cells.size());
    for (const std::size_t i : cells) positions.push_back(section.cells[i].position);
    stretch.position = median(std::move(positions));
  }
  std::erase_if(stretches, [](const Stretch& stretch) { return stretch.cells.empty(); });
  return stretches;
}

/// The wall is the surface that reaches the corners. A door may fill most of the width, but not those.
std::optional<double> chooseFace(const std::vector<Stretch>& stretches, std::size_t cell_count,
                                 double expected) {
  std::optional<double> best;
  double best_score = 0;
  for (const Stretch& candidate : stretches) {
    double score = 0;
    double lowest = 0;
    double highest = 0;
    for (const Stretch& stretch : stretches) {
      if (std::abs(stretch.position - candidate.position) > kFace.same_surface_m) continue;
      for (const std::size_t i : stretch.cells) {
        const double from_middle = (2.0 * static_cast<double>(i) + 1) / static_cast<double>(cell_count) - 1;
        score += kFace.middle_cell_score + square(square(from_middle));
        lowest = std::min(lowest, from_middle);
        highest = std::max(highest, from_middle);
      }
    }
    const bool as_expected =
        std::abs(candidate.position - expected) < kFace.as_expected * kFace.same_surface_m;
    if (!as_expected && highest - lowest < kFace.least_unexpected_span) continue;
    score = (as_expected ? kFace.expected_bonus : 1) * score +
            kFace.tie_break_per_cell * static_cast<double>(candidate.cells.size());
    if (score > best_score) {
      best_score = score;
      best = candidate.position;
    }
  }
  return best;
}

WallSection fitWall(std::span<const Vector2> points, Wall wall, const Outline& guess,
                    std::optional<double> cloud_noise) {
  WallSection section = binAlongWall(points, wall, guess, cloud_noise);
  if (cloud_noise) section.expected = guess[wall];
  const std::vector<Stretch> stretches = splitAtEdges(section);
  const std::optional<double> face = chooseFace(stretches, section.cells.size(), guess[wall]);
  if (!face) return section;

  std::vector<std::size_t> wall_cells;
  for (const Stretch& stretch : stretches) {
    if (std::abs(stretch.position - *face) > kFace.same_surface_m) continue;
    wall_cells.insert(wall_cells.end(), stretch.cells.begin(), stretch.cells.end());
  }
  if (wall_cells.size() < kFace.fewest_cells) return section;

  // Every cell counts the same, since beams crowd on the nearest part of a wall.
  LineFitter fitter;
  double variance = 0;
  for (const std::size_t i : wall_cells) {
    WallCell& cell = section.cells[i];
    cell.kind = CellKind::kWall;
    fitter.add(cell.along, cell.position);
    variance += square(section.point_sigma) / cell.count;
  }
  const LineFit fit = fitter.fit();
  const int along = alongAxis(wall);
  WallLine line{fit.value_at_centre, std::sqrt(variance) / fit.weight, std::nullopt};
  if (std::sqrt(fit.spread / fit.weight) > kFace.least_spread_for_slope * guess.size(along)) {
    line.slope = fit.slope;
    line.position = fit.at(guess.centre(along));
  }
  section.line = line;
  return section;
}

}  // namespace

const WallCell* WallSection::cellAt(double along) const {
  const double place = (along - first_along) / cell_width;
  return place >= 0 && place < static_cast<double>(cells.size()) ? &cells[static_cast<std::size_t>(place)]
                                                                 : nullptr;
}

std::optional<double> Section::turn() const {
  std::vector<double> turns;
  for (const Wall wall : kWalls) {
    const std::optional<WallLine>& line = (*this)[wall].line;
    if (line && line->slope) turns.push_back(turnPerSlope(wall) * *line->slope);
  }
  return turns.size() < 2 ? std::nullopt : std::optional(median(std::move(turns)));
}

Outline Section::outline(Outline guess) const {
  for (const Wall wall : kWalls) {
    if (const std::optional<WallLine>& line = (*this)[wall].line) guess[wall] = line->position;
  }
  return guess;
}

std::optional<WallLine> lineThroughFewPoints(std::span<const Vector2> points, std::size_t own, Wall wall,
                                             const Outline& guess, double noise) {
  const int along = alongAxis(wall);
  std::vector<Sample> near;
  std::vector<double> positions;
  const double band = inlierBand(noise);
  const auto is_near = [&](const Vector2& point) {
    return std::abs(point[normalAxis(wall)] - guess[wall]) < kThinWall.farthest_from_guess_m &&
           std::abs(point[along] - guess.centre(along)) <
               guess.size(along) / 2 - 2 * kCells.corner_margin_m - 2 * noise;
  };
  for (const Vector2& point : points) {
    if (!is_near(point)) continue;
    near.push_back({point[along], point[normalAxis(wall)]});
    positions.push_back(near.back().position);
  }
  const double middle = median(positions);
  std::erase_if(near, [&](const Sample& sample) { return std::abs(sample.position - middle) > band; });
  if (near.size() < kThinWall.fewest_inliers || 3 * near.size() < 2 * positions.size()) return std::nullopt;
  const auto on_line = [&](const Vector2& point) {
    return is_near(point) && std::abs(point[normalAxis(wall)] - middle) <= band;
  };
  if (std::ranges::count_if(points.first(own), on_line) < 2) return std::nullopt;
  std::set<long> parts_seen;
  positions.clear();
  for (const Sample& sample : near) {
    parts_seen.insert(std::lround(
        std::floor(kThinWall.parts * (sample.along - guess[lowWall(along)]) / guess.size(along))));
    positions.push_back(sample.position - middle);
  }
  // A door's leaf or a blowout does not span the wall, and is not where the wall was.
  const bool as_expected = std::abs(middle - guess[wall]) < kFace.same_surface_m / 2 + 2 * noise;
  if (parts_seen.size() < (as_expected ? kThinWall.fewest_parts : kThinWall.fewest_parts_if_unexpected))
    return std::nullopt;
  return WallLine{middle + mean(positions),
                  std::max(noise, rootMeanSquare(positions)) / std::sqrt(positions.size()), std::nullopt};
}

Section fitSection(std::span<const Vector2> points, const Outline& guess, std::optional<double> cloud_noise) {
  Section section;
  for (const Wall wall : kWalls) section[wall] = fitWall(points, wall, guess, cloud_noise);
  return section;
}

}  // namespace plumbline
