#pragma once

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/measures/wall_survey.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

/// Sets the profile, lean and span. They mean something only against a datum. The lean is the profile's
/// least-squares slope, and the uncertainties are by Monte Carlo over the draws of the survey's errors.
void measureVerticality(WallResult& wall, const WallSurvey& survey, const SurveyErrors& errors);

struct VerticalitySigmas {
  double lean = 0;
  double span = 0;
};
/// Of a wall that has a lean, from these errors alone.
VerticalitySigmas verticalitySigmasUnder(const WallResult& wall, std::span<const SidewaysError> draws);

Flatness measureFlatness(const WallSurvey& survey, Wall wall);

/// The share of the levels from `first_level` to `last_level` that are within `reach` levels of a measured
/// one.
double measureCoverage(const WallSurvey& survey, Wall wall, int first_level, int last_level, int reach);

std::vector<LevelSize> measureLevels(const WallSurvey& survey, const SurveyErrors& errors);

/// The trend with height of the walls' direction in the cloud.
std::optional<Measured> measureTwist(const WallSurvey& survey);

/// Cells averaged along the wall until they hold enough points that one stray return cannot matter.
struct WallPatch {
  double along = 0;
  double position = 0;
  double sigma = 0;
};

std::vector<WallPatch> patchesOf(const WallSection& section);

}  // namespace plumbline
