#include "core/shaft/measures/wall_survey.h"

#include <algorithm>
#include <utility>

#include "core/foundation/base/error.h"
#include "core/foundation/base/parallel.h"
#include "core/foundation/base/statistics.h"
#include "core/shaft/walls/shaft_outline.h"

namespace plumbline {
namespace {

constexpr std::size_t kFewestLevels = 5;
constexpr double kCornerSlack = 0.05;        ///< metres beyond a wall's cells
constexpr double kFarthestFromFace = 0.025;  ///< metres, for a point that is wall

/// The wall's position at `along`, if the wall itself is what is there.
std::optional<double> facePosition(const WallSection& section, double along) {
  if (!section.line) return std::nullopt;
  const WallCell* cell = section.cellAt(along);
  if (cell != nullptr && cell->kind == CellKind::kWall) return cell->position;
  // Beside corners and edges the cells are not trusted, but a point on the wall's line still is.
  const bool between_corners =
      along > section.first_along - kCornerSlack && along < section.endAlong() + kCornerSlack;
  return between_corners ? std::optional(section.line->position) : std::nullopt;
}

void addThinlySeenWalls(Section& section, std::vector<Vector2> plan, const Cloud& cloud, std::size_t slab,
                        const Outline& guess, double noise) {
  constexpr int kReach = 2;
  const std::size_t own = plan.size();
  for (const Wall wall : kWalls) {
    if (section[wall].line) continue;
    section[wall].line = lineThroughFewPoints(std::span(plan).first(own), own, wall, guess, noise);
    if (section[wall].line) continue;
    plan.resize(own);
    for (std::size_t i = slab - std::min<std::size_t>(slab, kReach);
         i <= slab + kReach && i < cloud.slabs.size(); ++i) {
      if (i == slab || std::abs(cloud.slabs[i].level - cloud.slabs[slab].level) > kReach) continue;
      for (const CloudPoint& point : cloud.slabs[i].points) plan.emplace_back(point.x, point.y);
    }
    section[wall].line = lineThroughFewPoints(plan, own, wall, guess, noise);
  }
}

bool isHardlySeen(const WallSurvey& survey, Wall wall) {
  const auto seen = std::ranges::count_if(
      survey, [&](const SurveyedLevel& level) { return level.section[wall].line.has_value(); });
  return std::cmp_less(seen, kFewestLevels);
}

/// A few flat strips in a cloud are as likely furniture as wall, and give no size.
void forgetHardlySeenWalls(WallSurvey& survey) {
  for (const Wall wall : kWalls) {
    if (!isHardlySeen(survey, wall)) continue;
    for (SurveyedLevel& level : survey) level.section[wall].line.reset();
  }
}

/// A rectangle fits into a round shaft too, but touches little of it.
bool isMostlyFlat(const WallSurvey& survey) {
  long flat = 0;
  long other = 0;
  for (const SurveyedLevel& level : survey) {
    for (const Wall wall : kWalls) {
      flat += std::ranges::count(level.section[wall].cells, CellKind::kWall, &WallCell::kind);
      other += std::ranges::count(level.section[wall].cells, CellKind::kOther, &WallCell::kind);
    }
  }
  return 3 * flat > 2 * other;
}

}  // namespace

WallSurvey surveyWalls(const Cloud& cloud, const Outline& lowest, std::optional<double> cloud_noise) {
  constexpr std::size_t kClimbingStride = 4;
  constexpr std::size_t kRemembered = 7;
  WallSurvey survey(cloud.slabs.size());
  constexpr std::size_t kLongestStretch = 250;
  const std::size_t stretches = std::max<std::size_t>(2, chunkCount(survey.size(), kLongestStretch));
  parallelFor(stretches, [&](std::size_t stretch) {
    const std::size_t begin = survey.size() * stretch / stretches;
    const std::size_t end = survey.size() * (stretch + 1) / stretches;
    Outline guess = lowest;
    PerWall<std::vector<double>> recent;
    for (const Wall wall : kWalls) recent[wall].assign(kRemembered / 2, lowest[wall]);
    std::vector<Vector2> plan;
    // Each level is sought where the last few were, so that a ledge or a niche does not lead astray. An
    // upper stretch climbs to its start in long strides.
    for (std::size_t i = begin % kClimbingStride; i < end; i += i < begin ? kClimbingStride : 1) {
      plan.clear();
      for (const CloudPoint& point : cloud.slabs[i].points) plan.emplace_back(point.x, point.y);
      Section section = fitSection(plan, guess, cloud_noise);
      if (cloud_noise) addThinlySeenWalls(section, plan, cloud, i, guess, *cloud_noise);
      for (const Wall wall : kWalls) {
        if (!section[wall].line) continue;
        if (recent[wall].size() == kRemembered) recent[wall].erase(recent[wall].begin());
        recent[wall].push_back(section[wall].line->position);
        guess[wall] = median(recent[wall]);
      }
      if (i >= begin) survey[i] = {cloud.slabs[i].level, std::move(section)};
    }
  });
  if (cloud_noise) forgetHardlySeenWalls(survey);
  return survey;
}

std::size_t hardlySeenWalls(const WallSurvey& survey) {
  return static_cast<std::size_t>(
      std::ranges::count_if(kWalls, [&](Wall wall) { return isHardlySeen(survey, wall); }));
}

std::optional<double> usualPointSigma(const WallSurvey& survey) {
  std::vector<double> sigmas;
  for (const SurveyedLevel& level : survey) {
    for (const WallSection& section : level.section.values) {
      if (section.line) sigmas.push_back(section.point_sigma);
    }
  }
  return sigmas.empty() ? std::nullopt : std::optional(median(std::move(sigmas)));
}

Outline meanOutline(const WallSurvey& survey) {
  const bool was_searched = !survey.empty() && survey.front().section[Wall::kLeft].expected;
  if (hardlySeenWalls(survey) > (was_searched ? 1U : 0U) || (was_searched && !isMostlyFlat(survey)))
    throw NotRectangular();
  Outline outline;
  for (const Wall wall : kWalls) {
    std::vector<double> positions;
    for (const SurveyedLevel& level : survey) {
      if (const std::optional<WallLine>& line = level.section[wall].line) positions.push_back(line->position);
    }
    outline[wall] = positions.empty() ? survey.front().section[wall].expected.value_or(0) : mean(positions);
  }
  return outline;
}

void markDeviations(Cloud& cloud, const WallSurvey& survey, const Outline& mean) {
  parallelFor(cloud.slabs.size(), [&](std::size_t i) {
    for (CloudPoint& point : cloud.slabs[i].points) {
      double nearest = kFarthestFromFace;
      for (const Wall wall : kWalls) {
        const double position = point.plan(normalAxis(wall));
        const WallSection& section = survey[i].section[wall];
        if (!section.line || std::abs(position - section.line->position) > kWallSearchDepth) continue;
        const std::optional<double> face = facePosition(section, point.plan(alongAxis(wall)));
        if (!face || std::abs(position - *face) > nearest) continue;
        nearest = std::abs(position - *face);
        point.deviation = static_cast<float>(inwardSign(wall) * (position - mean[wall]));
      }
    }
  });
}

}  // namespace plumbline
