#pragma once

#include "core/engine/inspection.h"

namespace plumbline {

/// The same as inspectRecording for any space, with no shaft assumed. The rig selects the estimator.
Inspection mapRecording(const Recording& recording, const InspectionSettings& settings,
                        const Progress& progress = {});

}  // namespace plumbline
