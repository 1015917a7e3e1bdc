#include "core/shaft/measures/shaft_inspection.h"

#include <algorithm>

#include "core/foundation/base/parallel.h"
#include "core/foundation/base/units.h"
#include "core/foundation/results/rounding.h"
#include "core/shaft/measures/clear_box.h"
#include "core/shaft/measures/clearance.h"
#include "core/shaft/measures/corner_columns.h"
#include "core/shaft/measures/error_budgets.h"
#include "core/shaft/measures/fit_check.h"
#include "core/shaft/measures/landings.h"
#include "core/shaft/measures/largest_box.h"
#include "core/shaft/measures/omissions.h"
#include "core/shaft/measures/open_sides.h"
#include "core/shaft/measures/other_shape.h"
#include "core/shaft/measures/reference_readings.h"
#include "core/shaft/measures/verdict.h"
#include "core/shaft/measures/wall_measures.h"
#include "core/shaft/obstructions/obstruction_search.h"
#include "core/shaft/obstructions/role_choices.h"
#include "core/shaft/walls/cloud_builder.h"
#include "core/shaft/walls/shaft_outline.h"

namespace plumbline {
namespace {

/// A divider beam speaks for the levels up to halfway to the next.
constexpr int kBeamReach = 25;
constexpr double kLandingSizeReach = 0.5;  ///< metres up to a level that gives a landing's shaft size

struct FoundWalls {
  WallSurvey survey;
  PerWall<bool> open;
  WallFaces faces;
  std::vector<FoundColumn> columns;
  FoundLandings doors;
};

FoundWalls examineWalls(const ShaftSurvey& shaft, WallSurvey survey) {
  PerWall<bool> open;
  for (const Wall wall : kWalls) {
    open[wall] = isOpenSide(shaft.cloud, survey, wall);
    if (open[wall]) {
      measureToBeams(survey, shaft.cloud, wall);
    } else {
      setLedgesAndNichesAside(survey, wall);
    }
  }
  std::vector<FoundColumn> columns = findColumns(shaft.cloud, survey);
  WallFaces faces(shaft.cloud, survey);
  FoundLandings doors = findLandings(shaft.cloud, survey, faces, open, shaft.errors);
  return {std::move(survey), open, std::move(faces), std::move(columns), std::move(doors)};
}

/// The anticlockwise turn that brings `wall` to the front.
double turnToFront(Wall wall) {
  constexpr PerWall<int> kQuarters{{0, 2, 1, 3}};
  return kQuarters[wall] * kPi / 2;
}

bool swapsAxes(const Pose& quarter_turns) {
  return std::abs((quarter_turns.rotation * Vector3::UnitX()).y()) > 0.5;
}

/// Moves a survey by a shift in plan and whole quarter turns.
void moveSurvey(ShaftSurvey& survey, const Pose& new_from_old) {
  moveInPlan(survey.cloud, new_from_old);
  Outline& outline = survey.lowest_outline;
  const Vector3 a = new_from_old * Vector3(outline[Wall::kLeft], outline[Wall::kFront], 0);
  const Vector3 b = new_from_old * Vector3(outline[Wall::kRight], outline[Wall::kBack], 0);
  for (const int axis : {0, 1})
    std::tie(outline[lowWall(axis)], outline[highWall(axis)]) = std::minmax(a[axis], b[axis]);
  if (swapsAxes(new_from_old)) survey.errors.swapAxes();
}

Wall wallWithMostDoors(const std::vector<FoundLanding>& landings, Warnings& warnings) {
  PerWall<int> doors;
  for (const FoundLanding& found : landings) ++doors[found.landing.wall];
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
FoundWalls examineOwnBay(ShaftSurvey& survey) {
  WallSurvey outermost = surveyWalls(survey.cloud, survey.lowest_outline, survey.errors.cloud_noise);
  const Outline bay = narrowedToBay(survey.cloud, outermost, survey.lowest_outline, survey.inside);
  if (bay.values == survey.lowest_outline.values) return examineWalls(survey, std::move(outermost));
  WallSurvey narrowed = surveyWalls(survey.cloud, bay, survey.errors.cloud_noise);
  // Shelves or a scaffold cross the shaft too, but do not give a side to measure to.
  const bool divided = std::ranges::all_of(kWalls, [&](Wall wall) {
    return bay[wall] == survey.lowest_outline[wall] || isOpenSide(survey.cloud, narrowed, wall);
  });
  if (divided) survey.lowest_outline = bay;
  return examineWalls(survey, std::move(divided ? narrowed : outermost));
}

void dropDatumWithoutFourWalls(ShaftSurvey& survey, const WallSurvey& walls) {
  if (hardlySeenWalls(walls) == 0 || survey.datum == Datum::kNone) return;
  survey.datum = Datum::kNone;
  survey.why_no_datum = Text::tr(
      "One side shows at too few heights, so lean and the clear box cannot be measured. Scan from more "
      "places.");
}

void addObstructions(ShaftResult& result, const ShaftSurvey& survey, const FoundWalls& walls,
                     const std::vector<RoleChoice>& roles) {
  HeightSpan between;
  if (survey.ends.floor == FloorSight::kSurface) between.from = 0;
  if (survey.ends.ceiling) between.to = survey.ends.ceiling->value;
  FoundObstructions found = findObstructions({survey.cloud, walls.survey, walls.faces, walls.columns,
                                              walls.doors.landings, survey.errors, between, survey.on_a_car});
  if (const int unmatched = applyRoles(found.obstructions, roles, survey.survey_from_base); unmatched > 0)
    result.warnings.push_back(
        Text::tr(
            "Roles that were given to obstructions which are no longer found: %1. Check the roles again.")
            .arg(unmatched));
  result.counts_obstructions = true;
  result.obstructions = std::move(found.obstructions);
  result.guides = std::move(found.guides);
  result.least_obstruction = found.least_depth;
}

Pose findShaftFrame(const ShaftSurvey& survey, const FoundWalls& walls, const InspectionCriteria& criteria,
                    ShaftResult& result) {
  const Outline mean = meanOutline(walls.survey);
  const double turn =
      turnToFront(wallWithMostDoors(walls.doors.landings, result.warnings)) + turnToFront(criteria.front);
  Vector3 origin(mean.centre(0), mean.centre(1), 0);
  if (survey.datum != Datum::kNone) {
    std::optional<DesignSize> design = criteria.design;
    if (design && std::abs(std::sin(turn)) > 0.5) std::swap(design->width, design->depth);
    const ClearBox box =
        largestBox(findBoxInsideWalls(walls.survey, {}), result.obstructions, {Role::kStructure}, design);
    origin = {box.centre(0), box.centre(1), 0};
  }
  return Pose{aboutVertical(turn)} * Pose{Rotation::Identity(), -origin};
}

std::vector<Landing> describeLandings(const std::vector<FoundLanding>& found, const ShaftResult& result) {
  std::vector<Landing> landings;
  for (auto [landing, wall_position] : found) {
    // A little above the sill, clear of the joint between two pours.
    const double height = landing.sill_height.value + 2 * kLevelSpacing;
    const auto level = std::ranges::lower_bound(result.levels, height, {}, &LevelSize::height);
    if (level != result.levels.end() && level->height < height + kLandingSizeReach) {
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

/// With the heights, and what the references say of it all.
std::optional<SurveyCorrection> measureLandings(ShaftResult& result, const ShaftSurvey& survey,
                                                const FoundWalls& found,
                                                const std::vector<Reference>& references) {
  result.landings = describeLandings(found.doors.landings, result);
  ReferenceAdjustment adjustment = adjustToReferences(
      readReferences(references, result, found.survey, survey.ends), survey.errors, survey.ends.floor);
  result.references = std::move(adjustment.fits);
  result.heights =
      measureHeights(result, adoptReferences(result, survey.ends), survey.errors, found.doors.door_at_bottom);
  for (std::size_t door = 0; door < result.landings.size(); ++door) {
    Measured& sill = result.landings[door].sill_height;
    if (!tapedSillOf(result, door))
      sill.sigma = std::hypot(sill.sigma, survey.errors.heightSigma(sill.value));
  }
  return std::move(adjustment.correction);
}

void measureWalls(ShaftResult& result, const FoundWalls& found, const Outline& mean,
                  const SurveyErrors& errors) {
  result.walls.resize(kWalls.size());
  parallelFor(kWalls.size(), [&](std::size_t i) {
    const Wall wall = kWalls.at(i);
    const bool open = found.open[wall];
    WallResult& measured = result.walls[i];
    measured.wall = wall;
    measured.position = mean[wall];
    measured.coverage =
        measureCoverage(found.survey, wall, levelOf(std::min(result.lowest_height, kLowestReachable)),
                        levelOf(result.highest_height), open ? kBeamReach : 1);
    measured.open_side = open;
    measured.flatness = measureFlatness(found.survey, wall);
    if (result.datum != Datum::kNone) measureVerticality(measured, found.survey, errors);
    // One beam may show its flange and the next only its web, which would pass for a crooked wall.
    if (open) measured.span = measured.lean = std::nullopt;
  });
}

}  // namespace

InspectedShaft inspectShaft(ShaftSurvey survey, const InspectionCriteria& criteria,
                            const Progress& progress) {
  ShaftResult result;
  Pose shaft_from_survey;
  try {
    const FoundWalls first_look = examineOwnBay(survey);
    dropDatumWithoutFourWalls(survey, first_look.survey);
    progress.report(0.3);
    addObstructions(result, survey, first_look, criteria.roles);
    shaft_from_survey = findShaftFrame(survey, first_look, criteria, result);
  } catch (const NotRectangular&) {
    return describeOtherShape(std::move(survey.cloud), criteria);
  }
  progress.report(0.5);
  moveSurvey(survey, shaft_from_survey);
  moveInPlan(result.obstructions, shaft_from_survey);

  const FoundWalls found =
      examineWalls(survey, surveyWalls(survey.cloud, survey.lowest_outline, survey.errors.cloud_noise));
  progress.report(0.8);
  const WallSurvey& walls = found.survey;
  for (const FoundColumn& column : found.columns) result.columns.push_back(column.column);
  const Outline mean = meanOutline(walls);
  dropDatumWithoutFourWalls(survey, walls);
  result.datum = survey.datum;
  result.levels = measureLevels(walls, survey.errors);
  result.lowest_height = result.levels.empty() ? heightOf(walls.front().level) : result.levels.front().height;
  result.highest_height = result.levels.empty() ? heightOf(walls.back().level) : result.levels.back().height;
  result.tolerance = {criteria.tolerance.name, criteria.tolerance.source,
                      criteria.tolerance.limitFor(result.highest_height)};
  measureWalls(result, found, mean, survey.errors);
  result.twist = survey.errors.twist;
  if (survey.datum != Datum::kNone) {
    result.inside_walls = findBoxInsideWalls(walls, survey.errors);
    result.clear_box.assign(result.inside_walls->sides.values.begin(),
                            result.inside_walls->sides.values.end());
    if (!result.twist) result.twist = measureTwist(walls);
  }
  std::optional<SurveyCorrection> correction = measureLandings(result, survey, found, criteria.references);
  if (correction && swapsAxes(shaft_from_survey)) {
    correction->size_error.reverseInPlace();
    for (SizeMode& mode : correction->size_modes) mode.share.reverseInPlace();
  }
  result.budgets = drawUpBudgets(result, walls, survey.errors);
  result.quality.lidar_scale_sigma = std::min(survey.errors.scaleSigma(0), survey.errors.scaleSigma(1));
  result.quality.point_sigma = usualPointSigma(walls);
  warnOfOmissions(result, survey.errors.scan_spacing);

  // From the published figures, so that a role that is changed and changed back gives the same result.
  result = roundedAsPublished(result);
  PerWall<WallGrid> grids;
  if (result.inside_walls) {
    grids = inwardGrids(walls, *result.inside_walls);
    settleClearance(result, grids, criteria.design, criteria.required);
  } else {
    result.reason = survey.why_no_datum;
    result.warnings.insert(result.warnings.begin(), result.reason);
    judge(result, criteria.design, criteria.required);
  }
  markDeviations(survey.cloud, walls, mean);
  return {std::move(result), std::move(survey.cloud), shaft_from_survey, std::move(grids),
          std::move(correction)};
}

}  // namespace plumbline
