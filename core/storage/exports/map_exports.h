#pragma once

#include "core/rooms/plan/floor_plan.h"
#include "core/survey/inspection/inspection.h"

namespace plumbline {

/// The walls of a map with their gaps, and the rig's path.
std::string floorPlanDxf(const Inspection& inspection);
/// The picture of a map's floor plan, with a scale bar below it.
std::string floorPlanPng(const FloorPlan& plan);

}  // namespace plumbline
