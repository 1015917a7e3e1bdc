#pragma once

#include "core/rooms/plan/space_survey.h"

namespace plumbline {

/// The same as surveySpace for a rig with no level lidar. The plan and the walls come from a level slice of
/// the points.
SpaceSurvey surveyCloud(std::vector<Vector3> points, SpacePath path, const Progress& progress = {});

}  // namespace plumbline
