#pragma once

#include "core/inspection/result.h"
#include "core/inspection/wall_survey.h"
#include "core/mapping/survey_errors.h"

namespace plumbline {

struct FoundLanding {
  Landing landing;
  double wall_position = 0;  ///< beside the opening
};

/// Door-sized openings and recesses in all four walls, from the bottom up. An opening whose sill lies below
/// the survey is left out.
std::vector<FoundLanding> findLandings(const Cloud& cloud, const WallSurvey& survey,
                                       const SurveyErrors& errors);

}  // namespace plumbline
