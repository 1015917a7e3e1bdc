#pragma once

#include "core/foundation/results/common_result.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/space_log.h"
#include "core/survey/inspection/settings.h"

namespace plumbline {

struct PreparedSpace {
  SpaceLog log;
  RigKind estimator = RigKind::kCart;
  Quality quality;  ///< the streams and the rig
};

/// Chooses the rig, places its sensors and cleans their streams. A sensor that cannot be used is left out
/// with a warning. Throws an Error if there is no lidar.
PreparedSpace prepareSpace(const Recording& recording, const InspectionSettings& settings,
                           Warnings& warnings);

}  // namespace plumbline
