#pragma once

#include "core/geometry/pose.h"
#include "core/inspection/result.h"
#include "core/inspection/tolerance.h"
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
};

struct InspectionCriteria {
  Tolerance tolerance;
  std::optional<DesignSize> design;
  Wall front = Wall::kFront;  ///< which wall, as first named by its doors, is to be the front
};

struct InspectedShaft {
  InspectionResult result;  ///< without a datum, it has no verdict and no reason
  Cloud cloud;              ///< in the shaft frame, with deviations
  Pose shaft_from_survey;
};

/// Measures nothing in a shaft that turns out not to be rectangular.
InspectedShaft inspectShaft(ShaftSurvey survey, const InspectionCriteria& criteria);

}  // namespace plumbline
