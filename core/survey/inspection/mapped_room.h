#pragma once

#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/results/room_result.h"
#include "core/rooms/plan/floor_plan.h"
#include "core/survey/findings/notes.h"
#include "core/survey/inspection/settings.h"

namespace plumbline {

/// Everything computed from a walk through rooms, or any other space. Views and reports share it and never
/// change it.
struct MappedRoom {
  InspectionSettings settings;
  RoomResult result;
  Trajectory map_from_base;
  Cloud cloud;
  FloorPlan plan;
  Notes notes{};  ///< as they were when this was made or loaded
};

}  // namespace plumbline
