#include "core/inspection/shaft_inspection.h"

#include <algorithm>

#include "core/base/parallel.h"
#include "core/base/units.h"
#include "core/inspection/clear_box.h"
#include "core/inspection/corner_columns.h"
#include "core/inspection/fit_check.h"
#include "core/inspection/landings.h"
#include "core/inspection/open_sides.h"
#include "core/inspection/other_shape.h"
#include "core/inspection/verdict.h"
#include "core/inspection/wall_measures.h"
#include "core/mapping/cloud_builder.h"
#include "core/mapping/shaft_outline.h"

namespace plumbline {
namespace {

/// A rig cannot be lowered onto the pit floor, so the shaft counts as covered from here up.
constexpr double kLowestReachable = 1.5;

/// A divider beam speaks for the levels up to halfway to the next.
constexpr int kBeamReach = 25;

struct FoundWalls {
  WallSurvey survey;
  PerWall<bool> open;
  std::vector<FoundColumn> columns;
};

FoundWalls examineWalls(const Cloud& cloud, WallSurvey survey) {
  FoundWalls walls{std::move(survey), {}, {}};
  for (const Wall wall : kWalls) {
    walls.open[wall] = isOpenSide(cloud, walls.survey, wall);
    if (walls.open[wall]) measureToBeams(walls.survey, cloud, wall);
  }
  walls.columns = findColumns(cloud, walls.survey);
  return walls;
}

/// The anticlockwise turn that brings `wall` to the front.
double turnToFront(Wall wall) {
  constexpr PerWall<int> kQuarters{{0, 2, 1, 3}};
  return kQuarters[wall] * kPi / 2;
}

/// Moves a survey by a shift in plan and whole quarter turns.
void moveSurvey(ShaftSurvey& survey, const Pose& new_from_old) {
  moveInPlan(survey.cloud, new_from_old);
  Outline& outline = survey.lowest_outline;
  const Vector3 a = new_from_old * Vector3(outline[Wall::kLeft], outline[Wall::kFront], 0);
  const Vector3 b = new_from_old * Vector3(outline[Wall::kRight], outline[Wall::kBack], 0);
  for (const int axis : {0, 1})
    std::tie(outline[lowWall(axis)], outline[highWall(axis)]) = std::minmax(a[axis], b[axis]);
  // The errors are symmetric about zero, so only their axes matter.
  if (std::abs((new_from_old.rotation * Vector3::UnitX()).y()) > 0.5) {
    for (SidewaysError& error : survey.errors.sideways) std::swap(error[0], error[1]);
  }
}

Wall wallWithMostDoors(const ShaftSurvey& survey, const WallSurvey& walls, Warnings& warnings) {
  PerWall<int> doors;
  for (const FoundLanding& found : findLandings(survey.cloud, walls, survey.errors))
    ++doors[found.landing.wall];
  const Wall front = std::ranges::max(kWalls, {}, [&](Wall wall) { return doors[wall]; });
  if (doors[front] == 0) {
    warnings.push_back(
        Text::tr("No landing door was found, so the choice of the front wall is arbitrary. Reassign it if it "
                 "is wrong."));
  } else if (std::ranges::count(doors.values, doors[front]) > 1) {
    warnings.push_back(
        Text::tr("Two walls have equally many doors. Reassign the front wall if the wrong one was taken."));
  }
  return front;
}

/// Also narrows the survey's outline to its own bay.
Pose findShaftFrame(ShaftSurvey& survey, const InspectionCriteria& criteria, Warnings& warnings) {
  WallSurvey outermost = surveyWalls(survey.cloud, survey.lowest_outline);
  const Outline bay = narrowedToBay(survey.cloud, outermost, survey.lowest_outline, survey.inside);
  const bool narrowed = bay.values != std::exchange(survey.lowest_outline, bay).values;
  const FoundWalls walls =
      examineWalls(survey.cloud, narrowed ? surveyWalls(survey.cloud, bay) : std::move(outermost));
  const Outline mean = meanOutline(walls.survey);
  const double turn =
      turnToFront(wallWithMostDoors(survey, walls.survey, warnings)) + turnToFront(criteria.front);
  Vector3 origin(mean.centre(0), mean.centre(1), 0);
  if (survey.datum != Datum::kNone) {
    std::optional<DesignSize> design = criteria.design;
    if (design && std::abs(std::sin(turn)) > 0.5) std::swap(design->width, design->depth);
    const ClearBox box = findClearBox(withColumnsAsWall(walls.survey, walls.columns, design), {});
    origin = {box.centre(0), box.centre(1), 0};
  }
  return Pose{aboutVertical(turn)} * Pose{Rotation::Identity(), -origin};
}

std::vector<Landing> describeLandings(const std::vector<FoundLanding>& found,
                                      const InspectionResult& result) {
  std::vector<Landing> landings;
  for (auto [landing, wall_position] : found) {
    // A little above the sill, clear of the joint between two pours.
    const double height = landing.sill_height.value + 2 * kLevelSpacing;
    const auto level = std::ranges::lower_bound(result.levels, height, {}, &LevelSize::height);
    if (level != result.levels.end() && level->height < height + 0.5) {
      landing.shaft_width = level->width;
      landing.shaft_depth = level->depth;
    }
    for (const BoxSide& side : result.clear_box) {
      if (side.wall == landing.wall)
        landing.setback = inwardSign(side.wall) * (side.position - wall_position);
    }
    landings.push_back(landing);
  }
  return landings;
}

void warnOfOmissions(InspectionResult& result, const WallSurvey& walls, double scan_spacing) {
  if (result.lowest_height > kLowestReachable + 0.5) {
    result.warnings.push_back(
        Text::tr("The survey ends %1 m above the pit floor. Nothing below was measured.")
            .arg(result.lowest_height, 1));
  }
  double unmeasured = 0;
  double widest = 0;
  double widest_from = 0;
  for (std::size_t i = 1; i < result.levels.size(); ++i) {
    const double gap = result.levels[i].height - result.levels[i - 1].height - kLevelSpacing;
    if (gap > 2.5 * kLevelSpacing) unmeasured += gap;
    if (gap > widest) std::tie(widest, widest_from) = std::pair(gap, result.levels[i - 1].height);
  }
  if (unmeasured > 0) {
    result.warnings.push_back(
        Text::tr("%1 m of the height was not measured; the widest gap is from %2 to %3 m.")
            .arg(unmeasured, 1)
            .arg(widest_from, 1)
            .arg(widest_from + widest + kLevelSpacing, 1));
  }
  for (const WallResult& wall : result.walls) {
    if (wall.open_side)
      result.warnings.push_back(
          Text::tr("In place of the %1 there are only divider beams. That side is "
                   "measured to their innermost edges, but a flange thinner than %2 mm may have been missed.")
              .arg(labelOf(wall.wall))
              .arg(toMillimetres(2 * scan_spacing), 0));
  }
  for (const CornerColumn& column : result.columns) {
    result.warnings.push_back(
        Text::tr("A column of %1 × %2 mm stands between the %3 and the %4. The clear box keeps out of it.")
            .arg(toMillimetres(column.width), 0)
            .arg(toMillimetres(column.depth), 0)
            .arg(labelOf(column.side))
            .arg(labelOf(column.end)));
  }
  if (hasFixtures(walls)) {
    result.warnings.push_back(
        Text::tr("Rails, brackets or other sharp-edged objects stand proud of the walls. They are "
                 "not counted in the profiles or the clear box."));
  }
}

}  // namespace

InspectedShaft inspectShaft(ShaftSurvey survey, const InspectionCriteria& criteria) {
  InspectionResult result;
  Pose shaft_from_survey;
  try {
    shaft_from_survey = findShaftFrame(survey, criteria, result.warnings);
  } catch (const NotRectangular&) {
    return describeOtherShape(std::move(survey.cloud), criteria);
  }
  moveSurvey(survey, shaft_from_survey);

  const FoundWalls found = examineWalls(survey.cloud, surveyWalls(survey.cloud, survey.lowest_outline));
  const WallSurvey& walls = found.survey;
  for (const FoundColumn& column : found.columns) result.columns.push_back(column.column);
  const Outline mean = meanOutline(walls);
  const bool has_datum = survey.datum != Datum::kNone;
  result.datum = survey.datum;
  result.levels = measureLevels(walls, survey.errors.scale_sigma);
  result.lowest_height = result.levels.empty() ? heightOf(walls.front().level) : result.levels.front().height;
  result.highest_height = result.levels.empty() ? heightOf(walls.back().level) : result.levels.back().height;
  result.tolerance = {criteria.tolerance.name, criteria.tolerance.source,
                      criteria.tolerance.limitFor(result.highest_height)};

  result.walls.resize(kWalls.size());
  forEachOnTwoCores(kWalls.size(), [&](std::size_t i) {
    const Wall wall = kWalls.at(i);
    const bool open = found.open[wall];
    WallResult& measured = result.walls[i];
    measured.wall = wall;
    measured.position = mean[wall];
    measured.coverage =
        measureCoverage(walls, wall, levelOf(std::min(result.lowest_height, kLowestReachable)),
                        levelOf(result.highest_height), open ? kBeamReach : 1);
    measured.open_side = open;
    measured.flatness = measureFlatness(walls, wall);
    if (has_datum) measureVerticality(measured, walls, survey.errors);
    // One beam may show its flange and the next only its web, which would pass for a crooked wall.
    if (open) measured.span = measured.lean = std::nullopt;
  });
  result.twist = survey.errors.twist;
  if (has_datum) {
    const WallSurvey obstacles = withColumnsAsWall(walls, found.columns, criteria.design);
    const ClearBox box = findClearBox(obstacles, survey.errors);
    if (criteria.design) result.fit = checkFit(obstacles, box, *criteria.design);
    result.clear_width = box.size[0];
    result.clear_depth = box.size[1];
    result.clear_box.assign(box.sides.values.begin(), box.sides.values.end());
    if (!result.twist) result.twist = measureTwist(walls);
    judge(result, criteria.design);
  }
  result.landings = describeLandings(findLandings(survey.cloud, walls, survey.errors), result);
  warnOfOmissions(result, walls, survey.errors.scan_spacing);

  markDeviations(survey.cloud, walls, mean);
  return {std::move(result), std::move(survey.cloud), shaft_from_survey};
}

}  // namespace plumbline
