#pragma once

#include "core/inspection/result.h"
#include "core/inspection/wall_survey.h"
#include "core/mapping/survey_errors.h"

namespace plumbline {

/// The largest upright box inside the walls. Every wall must have been seen at some level.
ClearBox findBoxInsideWalls(const WallSurvey& survey, const SurveyErrors& errors);

}  // namespace plumbline
