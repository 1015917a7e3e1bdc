#include "core/shaft/measures/open_sides.h"

#include <algorithm>
#include <bit>
#include <map>

#include "core/foundation/base/statistics.h"
#include "core/shaft/measures/wall_survey.h"

namespace plumbline {
namespace {

/// The beams between the bays of a bank of lifts.
struct DividerOptions {
  double narrowest_bay_m = 0.9;
  double bin_m = 0.05;
  int least_levels_apart = 8;
  /// They carry rail brackets, so no storey is without one.
  double most_apart_m = 5;
  double flange_depth_m = 0.015;
  std::size_t points_per_level = 3000;
  double corner_margin_m = 0.1;
  int eighths_in_bin = 3;  ///< of the shaft's width, that a beam fills in one bin
  int eighths_in_two_bins = 6;
  int sixteenths_of_edge = 10;  ///< of the side, that a beam's edge runs along
};
constexpr DividerOptions kDivider;

struct OpenSideOptions {
  double most_share_seen = 0.4;   ///< of the levels
  double behind = 1.5;            ///< in units of kWallSearchDepth
  int seen_through_one_in = 100;  ///< of a level's points lie behind it
};
constexpr OpenSideOptions kOpenSide;

int bandsAmong(const std::vector<int>& levels) {
  int bands = 0;
  for (std::size_t i = 0; i < levels.size(); ++i)
    bands += i == 0 || levels[i] - levels[i - 1] > kDivider.least_levels_apart ? 1 : 0;
  return bands;
}

/// From 0 to 1 across the shaft, leaving out the corners.
double shareAlong(const Outline& outline, int axis, const CloudPoint& point) {
  return (point.plan(axis) - outline.centre(axis)) / (outline.size(axis) - 2 * kDivider.corner_margin_m) +
         0.5;
}

/// The levels at which something spans the shaft, by its distance in bins from the low wall of `axis`.
std::map<int, std::vector<int>> spansAcross(const Cloud& cloud, const WallSurvey& survey, Outline outline,
                                            int axis) {
  std::map<int, std::vector<int>> levels_by_bin;
  for (std::size_t i = 0; i < survey.size(); ++i) {
    outline = survey[i].section.outline(outline);
    const std::vector<CloudPoint>& points = cloud.slabs[i].points;
    std::map<int, unsigned> eighths_by_bin;
    for (std::size_t k = 0; k < points.size(); k += points.size() / kDivider.points_per_level + 1) {
      const double from_wall = points[k].plan(axis) - outline[lowWall(axis)];
      const double share = shareAlong(outline, 1 - axis, points[k]);
      if (from_wall < kDivider.narrowest_bay_m || from_wall > outline.size(axis) - kDivider.narrowest_bay_m ||
          share < 0 || share >= 1)
        continue;
      eighths_by_bin[static_cast<int>(std::lround(from_wall / kDivider.bin_m))] |=
          1U << static_cast<unsigned>(8 * share);
    }
    for (const auto& [bin, eighths] : eighths_by_bin) {
      const auto next = eighths_by_bin.find(bin + 1);
      if (std::popcount(eighths) >= kDivider.eighths_in_bin &&
          std::popcount(eighths | (next == eighths_by_bin.end() ? 0 : next->second)) >=
              kDivider.eighths_in_two_bins)
        levels_by_bin[bin].push_back(survey[i].level);
    }
  }
  return levels_by_bin;
}

double inwardOf(const CloudPoint& point, Wall wall) {
  return inwardSign(wall) * point.plan(normalAxis(wall));
}

/// The innermost depth at which points run along at least half the side, signed as inwardOf.
std::optional<double> innermostEdge(const Slab& slab, const Outline& outline, Wall wall) {
  std::vector<std::pair<double, unsigned>> marks;
  for (const CloudPoint& point : slab.points) {
    const double share = shareAlong(outline, alongAxis(wall), point);
    if (share >= 0 && share < 1 && std::abs(point.plan(normalAxis(wall)) - outline[wall]) < kWallSearchDepth)
      marks.emplace_back(inwardOf(point, wall), 1U << static_cast<unsigned>(16 * share));
  }
  std::ranges::sort(marks, std::greater());
  for (auto first = marks.begin(); first != marks.end(); ++first) {
    unsigned sixteenths = 0;
    auto last = first;
    for (; last != marks.end() && first->first - last->first < kDivider.flange_depth_m; ++last)
      sixteenths |= last->second;
    if (std::popcount(sixteenths) >= kDivider.sixteenths_of_edge) return first[(last - first) / 2].first;
  }
  return std::nullopt;
}

}  // namespace

Outline narrowedToBay(const Cloud& cloud, const WallSurvey& survey, Outline lowest, const Vector2& inside) {
  const int fewest_beams = std::max(
      2, static_cast<int>(heightOf(survey.back().level - survey.front().level) / kDivider.most_apart_m));
  Outline bay = lowest;
  for (const int axis : {0, 1}) {
    if (lowest.size(axis) < 3 * kDivider.narrowest_bay_m) continue;
    for (const auto& [bin, levels] : spansAcross(cloud, survey, lowest, axis)) {
      const double position = lowest[lowWall(axis)] + bin * kDivider.bin_m;
      const Wall wall = position < inside[axis] ? lowWall(axis) : highWall(axis);
      if (bandsAmong(levels) >= fewest_beams && inwardSign(wall) * (position - bay[wall]) > 0)
        bay[wall] = position;
    }
  }
  return bay;
}

bool isOpenSide(const Cloud& cloud, const WallSurvey& survey, Wall wall) {
  std::vector<int> levels;
  std::vector<double> positions;
  for (const auto& [level, section] : survey) {
    if (!section[wall].line) continue;
    levels.push_back(level);
    positions.push_back(inwardSign(wall) * section[wall].line->position);
  }
  if (bandsAmong(levels) < 2 ||
      static_cast<double>(levels.size()) > kOpenSide.most_share_seen * static_cast<double>(survey.size()))
    return false;
  // A wall in the lidar's blind sector is missing too, but nothing shows behind it.
  const double behind = median(positions) - kOpenSide.behind * kWallSearchDepth;
  const auto sees_through = [&](const Slab& slab) {
    return kOpenSide.seen_through_one_in *
               std::ranges::count_if(
                   slab.points, [&](const CloudPoint& point) { return inwardOf(point, wall) < behind; }) >
           std::ssize(slab.points);
  };
  return 2 * std::ranges::count_if(cloud.slabs, sees_through) > std::ssize(cloud.slabs);
}

void measureToBeams(WallSurvey& survey, const Cloud& cloud, Wall wall) {
  Outline outline = meanOutline(survey);
  std::map<int, double> innermost;
  for (std::size_t i = 0; i < survey.size(); ++i) {
    outline = survey[i].section.outline(outline);
    WallSection& beam = survey[i].section[wall];
    beam = {};
    const std::optional<double> edge = innermostEdge(cloud.slabs[i], outline, wall);
    if (!edge) continue;
    std::vector<Vector2> plan;
    for (const CloudPoint& point : cloud.slabs[i].points) {
      if (inwardOf(point, wall) > *edge - kDivider.flange_depth_m) plan.emplace_back(point.x, point.y);
    }
    outline[wall] = inwardSign(wall) * *edge;
    beam = fitSection(plan, outline)[wall];
    if (beam.line) innermost[survey[i].level] = inwardSign(wall) * beam.line->position;
  }
  for (auto& [level, section] : survey) {
    for (auto near = innermost.lower_bound(level - kDivider.least_levels_apart);
         section[wall].line && near != innermost.upper_bound(level + kDivider.least_levels_apart); ++near) {
      if (near->second > innermost.at(level) + kDivider.flange_depth_m) section[wall] = {};
    }
  }
}

}  // namespace plumbline
