#pragma once

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/measures/wall_faces.h"
#include "core/shaft/walls/survey_errors.h"

namespace plumbline {

struct FoundLanding {
  Landing landing;
  double wall_position = 0;  ///< beside the opening
};

struct FoundLandings {
  std::vector<FoundLanding> landings;  ///< from the bottom up
  bool door_at_bottom = false;         ///< one more has its sill below the survey
};

/// Door-sized openings and recesses in the walls that are not `open` sides. A door is a run of levels
/// whose widest gaps are in line, with points seen through them and a jamb beside.
FoundLandings findLandings(const Cloud& cloud, const WallSurvey& survey, const WallFaces& faces,
                           const PerWall<bool>& open, const SurveyErrors& errors);

}  // namespace plumbline
