#pragma once

#include "core/engine/preparation/stream_choice.h"
#include "core/foundation/sensors/sensor_log.h"

namespace plumbline {

/// Places each chosen sensor on the rig: by the recording's transforms, else by the profile's. A stream that
/// neither places is an Error, except odometry, which is dropped from `streams` with a warning.
RigGeometry resolveRigGeometry(const Recording& recording, const RigProfile& profile, ChosenStreams& streams,
                               Warnings& warnings);

}  // namespace plumbline
