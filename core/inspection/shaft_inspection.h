#pragma once

#include "core/geometry/trajectory.h"
#include "core/inspection/result.h"
#include "core/inspection/shaft_heights.h"
#include "core/inspection/tolerance.h"
#include "core/inspection/wall_regions.h"
#include "core/mapping/cloud.h"
#include "core/mapping/survey_errors.h"

namespace plumbline {

/// A cloud with z up and the walls along x and y, and what is known of it.
struct ShaftSurvey {
  Cloud cloud;
  Outline lowest_outline;
  SurveyErrors errors;
  Datum datum = Datum::kNone;
  Vector2 inside = Vector2::Zero();  ///< picks the shaft in a bank of several
  ShaftEnds ends{};
  Text why_no_datum{};
  Trajectory survey_from_base{};
  bool on_a_car = false;
};

struct InspectionCriteria {
  Tolerance tolerance;
  std::optional<DesignSize> design;
  Wall front = Wall::kFront;  ///< which wall, as first named by its doors, is to be the front
  RequiredHeights required{};
  std::vector<RoleChoice> roles{};
};

struct InspectedShaft {
  InspectionResult result;
  Cloud cloud;  ///< in the shaft frame, with deviations
  Pose shaft_from_survey;
  PerWall<WallGrid> inward_grids{};  ///< for the fit check, if there is one
};

/// Measures nothing in a shaft that turns out not to be rectangular.
InspectedShaft inspectShaft(ShaftSurvey survey, const InspectionCriteria& criteria);

}  // namespace plumbline
