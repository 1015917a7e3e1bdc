#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/frame_store.h"
#include "core/foundation/sensors/recording.h"
#include "core/survey/inspection/mapped_room.h"

namespace plumbline {

/// The whole method for any space, with no shaft assumed. The rig selects the estimator.
MappedRoom mapRecording(const Recording& recording, const FrameStore& frames,
                        const InspectionSettings& settings, const Progress& progress = {});

/// For a recording that holds its own images.
inline MappedRoom mapRecording(const Recording& recording, const InspectionSettings& settings,
                               const Progress& progress = {}) {
  return mapRecording(recording, FrameStore::of(recording), settings, progress);
}

}  // namespace plumbline
