#pragma once

#include "core/survey/inspection/inspection.h"

namespace plumbline {

/// The whole method, from raw measurements to the verdict. Throws an Error if they are not of a shaft.
Inspection inspectRecording(const Recording& recording, const InspectionSettings& settings,
                            const Progress& progress = {});

}  // namespace plumbline
