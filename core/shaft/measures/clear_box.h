#pragma once

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/measures/wall_survey.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

/// The largest upright box inside the walls. Every wall must have been seen at some level.
/// Its uncertainty is by Monte Carlo: the box is found again under each draw of the survey's errors.
ClearBox findBoxInsideWalls(const WallSurvey& survey, const SurveyErrors& errors);

/// Of its size along `axis`, from these errors alone.
double clearSizeSigmaUnder(const WallSurvey& survey, int axis, std::span<const SidewaysError> draws);

}  // namespace plumbline
