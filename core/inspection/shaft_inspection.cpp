#include "core/inspection/shaft_inspection.h"

#include <algorithm>

#include "core/base/units.h"
#include "core/inspection/clear_box.h"
#include "core/inspection/landings.h"
#include "core/inspection/verdict.h"
#include "core/inspection/wall_measures.h"
#include "core/mapping/cloud_builder.h"

namespace plumbline {
namespace {

/// A rig cannot be lowered onto the pit floor, so the shaft counts as covered from here up.
constexpr double kLowestReachable = 1.5;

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

Pose findShaftFrame(const ShaftSurvey& survey, Wall reassigned_front, Warnings& warnings) {
  const WallSurvey walls = surveyWalls(survey.cloud, survey.lowest_outline);
  const Outline mean = meanOutline(walls);
  Vector3 origin(mean.centre(0), mean.centre(1), 0);
  if (survey.datum != Datum::kNone) {
    const ClearBox box = findClearBox(walls, {});
    origin = {box.centre(0), box.centre(1), 0};
  }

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
  return Pose{aboutVertical(turnToFront(front) + turnToFront(reassigned_front))} *
         Pose{Rotation::Identity(), -origin};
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

void warnOfOmissions(InspectionResult& result, const WallSurvey& walls) {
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
  if (hasFixtures(walls)) {
    result.warnings.push_back(
        Text::tr("Rails, brackets or other sharp-edged objects stand proud of the walls. They are "
                 "not counted in the profiles or the clear box."));
  }
}

}  // namespace

InspectedShaft inspectShaft(ShaftSurvey survey, const InspectionCriteria& criteria) {
  InspectionResult result;
  const Pose shaft_from_survey = findShaftFrame(survey, criteria.front, result.warnings);
  moveSurvey(survey, shaft_from_survey);

  const WallSurvey walls = surveyWalls(survey.cloud, survey.lowest_outline);
  const Outline mean = meanOutline(walls);
  const bool has_datum = survey.datum != Datum::kNone;
  result.datum = survey.datum;
  result.levels = measureLevels(walls, survey.errors.scale_sigma);
  result.lowest_height = result.levels.empty() ? heightOf(walls.front().level) : result.levels.front().height;
  result.highest_height = result.levels.empty() ? heightOf(walls.back().level) : result.levels.back().height;
  result.tolerance = {criteria.tolerance.name, criteria.tolerance.source,
                      criteria.tolerance.limitFor(result.highest_height)};

  for (const Wall wall : kWalls) {
    WallResult& measured = result.walls.emplace_back();
    measured.wall = wall;
    measured.position = mean[wall];
    measured.coverage =
        measureCoverage(walls, wall, levelOf(std::min(result.lowest_height, kLowestReachable)),
                        levelOf(result.highest_height));
    measured.flatness = measureFlatness(walls, wall);
    if (has_datum) measureVerticality(measured, walls, survey.errors);
  }
  result.twist = survey.errors.twist;
  if (has_datum) {
    const ClearBox box = findClearBox(walls, survey.errors);
    result.clear_width = box.size[0];
    result.clear_depth = box.size[1];
    result.clear_box.assign(box.sides.values.begin(), box.sides.values.end());
    if (!result.twist) result.twist = measureTwist(walls);
    judge(result, criteria.design);
  }
  result.landings = describeLandings(findLandings(survey.cloud, walls, survey.errors), result);
  warnOfOmissions(result, walls);

  markDeviations(survey.cloud, walls, mean);
  return {std::move(result), std::move(survey.cloud), shaft_from_survey};
}

}  // namespace plumbline
