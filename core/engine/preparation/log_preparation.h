#pragma once

#include "core/engine/preparation/stream_choice.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/sensor_log.h"

namespace plumbline {

/// Repairs what recorders commonly get wrong (order, repeats, non-finite values, wild stamps), and warns of
/// gaps. Throws an Error if what is left cannot be fused.
SensorLog prepareLog(const ChosenStreams& streams, const RigProfile& profile, const RigGeometry& rig,
                     Warnings& warnings, const Progress& progress = {});

}  // namespace plumbline
