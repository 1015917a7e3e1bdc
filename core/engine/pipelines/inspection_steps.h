#pragma once

#include "core/shaft/measures/shaft_inspection.h"
#include "core/survey/inspection/inspection.h"

namespace plumbline {

// What the inspections of a recording and of a point cloud have in common.

InspectionCriteria criteriaOf(const InspectionSettings& settings);
/// `warnings` come before the shaft's own.
Inspection completeInspection(InspectedShaft shaft, const InspectionSettings& settings,
                              Trajectory survey_from_base, Warnings warnings);

}  // namespace plumbline
