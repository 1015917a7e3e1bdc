#pragma once

#include "core/engine/preparation/camera_streams.h"
#include "core/foundation/results/common_result.h"
#include "core/rooms/plan/space_survey.h"

namespace plumbline {

struct MappedSpace {
  SpaceSurvey survey;
  Quality quality;
};

/// For a boom, a stereo camera or a depth camera. The recording must have a stream.
MappedSpace mapByCameras(const Recording& recording, const FrameStore& store,
                         const InspectionSettings& settings, Warnings& warnings, const Progress& progress);

}  // namespace plumbline
