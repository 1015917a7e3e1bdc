#pragma once

#include "core/foundation/geometry/cloud.h"
#include "core/rooms/plan/cuts.h"
#include "core/rooms/plan/floor_plan.h"
#include "core/rooms/plan/space_path.h"

namespace plumbline {

/// All in the map frame.
struct SpaceSurvey {
  Trajectory map_from_base;
  Cloud cloud;  ///< a point's deviation is its distance from its plane, positive into the room
  SpaceMap map;
  FloorPlan plan;
};

constexpr double kLargestSpace = 5000;

Cloud slabsOf(const std::vector<CloudPoint>& points, const Pose& map_from_world);
double lengthOf(const Trajectory& path);

/// Lays every lidar's scans along a rig's path, and finds the planes and the walls in them.
SpaceSurvey surveySpace(const SpaceLog& log, const std::vector<Cut>& cuts, SpacePath path,
                        const Progress& progress = {});

}  // namespace plumbline
