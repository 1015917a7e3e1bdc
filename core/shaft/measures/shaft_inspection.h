#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/results/shaft_result.h"
#include "core/shaft/measures/reference_adjustment.h"
#include "core/shaft/measures/shaft_heights.h"
#include "core/shaft/measures/tolerance.h"
#include "core/shaft/measures/wall_regions.h"
#include "core/shaft/walls/survey_errors.h"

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
  std::vector<Reference> references{};
};

struct InspectedShaft {
  ShaftResult result;
  Cloud cloud;  ///< in the shaft frame, with deviations
  Pose shaft_from_survey;
  PerWall<WallGrid> inward_grids{};  ///< what a fit check is made from; empty without a datum
  /// What the references show, in the survey's frame. The result is not yet corrected.
  std::optional<SurveyCorrection> correction{};
};

/// Measures nothing in a shaft that turns out not to be rectangular.
InspectedShaft inspectShaft(ShaftSurvey survey, const InspectionCriteria& criteria,
                            const Progress& progress = {});

}  // namespace plumbline
