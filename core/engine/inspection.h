#pragma once

#include "core/base/progress.h"
#include "core/engine/settings.h"
#include "core/geometry/trajectory.h"
#include "core/inspection/result.h"
#include "core/mapping/cloud.h"
#include "core/sensors/recording.h"

namespace plumbline {

/// Everything computed from a recording. Views and reports share it and never change it.
struct Inspection {
  InspectionSettings settings;
  InspectionResult result;
  Trajectory shaft_from_base;
  Cloud cloud;
};

/// The whole method, from raw measurements to the verdict. Throws an Error if they are not of a shaft.
Inspection inspectRecording(const Recording& recording, const InspectionSettings& settings,
                            const Progress& progress = {});

}  // namespace plumbline
