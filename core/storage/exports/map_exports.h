#pragma once

#include "core/rooms/plan/floor_plan.h"
#include "core/survey/inspection/mapped_room.h"

namespace plumbline {

/// The walls of a map with their gaps, and the rig's path.
std::string floorPlanDxf(const MappedRoom& room);
/// The picture of a map's floor plan, with a scale bar below it.
std::string floorPlanPng(const FloorPlan& plan);

}  // namespace plumbline
