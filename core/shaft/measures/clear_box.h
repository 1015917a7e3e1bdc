#pragma once

#include "core/foundation/results/result.h"
#include "core/shaft/measures/wall_survey.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

/// The largest upright box inside the walls. Every wall must have been seen at some level.
ClearBox findBoxInsideWalls(const WallSurvey& survey, const SurveyErrors& errors);

}  // namespace plumbline
