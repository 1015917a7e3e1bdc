#pragma once

#include "core/foundation/sensors/frame_store.h"
#include "core/survey/inspection/inspection.h"

namespace plumbline {

/// The same as inspectRecording for any space, with no shaft assumed. The rig selects the estimator.
Inspection mapRecording(const Recording& recording, const FrameStore& frames,
                        const InspectionSettings& settings, const Progress& progress = {});

/// For a recording that holds its own images.
inline Inspection mapRecording(const Recording& recording, const InspectionSettings& settings,
                               const Progress& progress = {}) {
  return mapRecording(recording, FrameStore::of(recording), settings, progress);
}

}  // namespace plumbline
