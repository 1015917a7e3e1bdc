#pragma once

#include "core/inspection/result.h"
#include "core/inspection/wall_survey.h"
#include "core/mapping/survey_errors.h"

namespace plumbline {

/// The largest upright box inside the walls over the surveyed height.
struct ClearBox {
  PerWall<BoxSide> sides;
  std::array<Measured, 2> size;  ///< width, depth

  [[nodiscard]] double centre(int axis) const {
    return (sides[lowWall(axis)].position + sides[highWall(axis)].position) / 2;
  }
};

/// Every wall must have been seen at some level.
ClearBox findClearBox(const WallSurvey& survey, const SurveyErrors& errors);

}  // namespace plumbline
