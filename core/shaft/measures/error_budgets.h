#pragma once

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/measures/wall_survey.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

/// The named parts of each headline figure that the result has. `settleBudgets` completes them.
std::vector<ErrorBudget> drawUpBudgets(const ShaftResult& result, const WallSurvey& walls,
                                       const SurveyErrors& errors);

/// Makes each budget add up to its figure's present sigma, and chooses its remedy.
void settleBudgets(ShaftResult& result);

}  // namespace plumbline
