#include "core/shaft/measures/open_sides.h"

#include <algorithm>
#include <bit>
#include <map>

#include "core/foundation/base/statistics.h"
#include "core/shaft/measures/wall_survey.h"

namespace plumbline {
namespace {

constexpr double kNarrowestBay = 0.9;
constexpr double kBeamBin = 0.05;
constexpr int kLevelsBetweenBeams = 8;
constexpr double kFlangeDepth = 0.015;

int bandsAmong(const std::vector<int>& levels) {
  int bands = 0;
  for (std::size_t i = 0; i < levels.size(); ++i)
    bands += i == 0 || levels[i] - levels[i - 1] > kLevelsBetweenBeams ? 1 : 0;
  return bands;
}

/// The levels at which something spans the shaft, by its distance in bins from the low wall of `axis`.
std::map<int, std::vector<int>> spansAcross(const Cloud& cloud, const WallSurvey& survey, Outline outline,
                                            int axis) {
  std::map<int, std::vector<int>> levels_by_bin;
  for (std::size_t i = 0; i < survey.size(); ++i) {
    outline = survey[i].section.outline(outline);
    const std::vector<CloudPoint>& points = cloud.slabs[i].points;
    std::map<int, unsigned> eighths_by_bin;
    for (std::size_t k = 0; k < points.size(); k += points.size() / 3000 + 1) {
      const double from_wall = points[k].plan(axis) - outline[lowWall(axis)];
      const double share =
          (points[k].plan(1 - axis) - outline.centre(1 - axis)) / (outline.size(1 - axis) - 0.2) + 0.5;
      if (from_wall < kNarrowestBay || from_wall > outline.size(axis) - kNarrowestBay || share < 0 ||
          share >= 1)
        continue;
      eighths_by_bin[static_cast<int>(std::lround(from_wall / kBeamBin))] |=
          1U << static_cast<unsigned>(8 * share);
    }
    for (const auto& [bin, eighths] : eighths_by_bin) {
      const auto next = eighths_by_bin.find(bin + 1);
      if (std::popcount(eighths) >= 3 &&
          std::popcount(eighths | (next == eighths_by_bin.end() ? 0 : next->second)) >= 6)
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
  const int along = alongAxis(wall);
  std::vector<std::pair<double, unsigned>> marks;
  for (const CloudPoint& point : slab.points) {
    const double share = (point.plan(along) - outline.centre(along)) / (outline.size(along) - 0.2) + 0.5;
    if (share >= 0 && share < 1 && std::abs(point.plan(normalAxis(wall)) - outline[wall]) < kWallSearchDepth)
      marks.emplace_back(inwardOf(point, wall), 1U << static_cast<unsigned>(16 * share));
  }
  std::ranges::sort(marks, std::greater());
  for (auto first = marks.begin(); first != marks.end(); ++first) {
    unsigned sixteenths = 0;
    auto last = first;
    for (; last != marks.end() && first->first - last->first < kFlangeDepth; ++last)
      sixteenths |= last->second;
    if (std::popcount(sixteenths) >= 10) return first[(last - first) / 2].first;
  }
  return std::nullopt;
}

}  // namespace

Outline narrowedToBay(const Cloud& cloud, const WallSurvey& survey, Outline lowest, const Vector2& inside) {
  // They carry rail brackets, so no storey is without one.
  const int fewest_beams =
      std::max(2, static_cast<int>(heightOf(survey.back().level - survey.front().level) / 5));
  Outline bay = lowest;
  for (const int axis : {0, 1}) {
    if (lowest.size(axis) < 3 * kNarrowestBay) continue;
    for (const auto& [bin, levels] : spansAcross(cloud, survey, lowest, axis)) {
      const double position = lowest[lowWall(axis)] + bin * kBeamBin;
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
  if (bandsAmong(levels) < 2 || 5 * levels.size() > 2 * survey.size()) return false;
  // A wall in the lidar's blind sector is missing too, but nothing shows behind it.
  const double behind = median(positions) - 1.5 * kWallSearchDepth;
  const auto sees_through = [&](const Slab& slab) {
    return 100 * std::ranges::count_if(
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
    WallSection& beam = survey[i].section[wall] = {};
    const std::optional<double> edge = innermostEdge(cloud.slabs[i], outline, wall);
    if (!edge) continue;
    std::vector<Vector2> plan;
    for (const CloudPoint& point : cloud.slabs[i].points) {
      if (inwardOf(point, wall) > *edge - kFlangeDepth) plan.emplace_back(point.x, point.y);
    }
    outline[wall] = inwardSign(wall) * *edge;
    beam = fitSection(plan, outline)[wall];
    if (beam.line) innermost[survey[i].level] = inwardSign(wall) * beam.line->position;
  }
  for (auto& [level, section] : survey) {
    for (auto near = innermost.lower_bound(level - kLevelsBetweenBeams);
         section[wall].line && near != innermost.upper_bound(level + kLevelsBetweenBeams); ++near) {
      if (near->second > innermost.at(level) + kFlangeDepth) section[wall] = {};
    }
  }
}

}  // namespace plumbline
