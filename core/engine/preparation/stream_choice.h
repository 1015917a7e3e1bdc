#pragma once

#include <map>

#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

using ChosenStreams = std::map<StreamKind, const RecordedStream*>;

/// The user's choice, else the rig profile's, else the fullest. Null if there is none, or none is wanted.
const RecordedStream* chooseStream(const Recording& recording, StreamKind kind, const RigProfile& rig,
                                   const std::map<StreamKind, std::string>& asked, Warnings& warnings,
                                   const std::vector<const RecordedStream*>& passed_over = {});

/// One stream of each kind that the estimator takes. Throws an Error that lists what a shaft inspection needs
/// and the recording lacks.
ChosenStreams chooseStreams(const Recording& recording, const RigProfile& rig,
                            const std::map<StreamKind, std::string>& asked, Warnings& warnings,
                            const std::vector<const RecordedStream*>& passed_over = {});

/// Which of a sample's joints is the hoist: the one that the profile names, else the only one, else one
/// whose name says so.
const Joint* findHoistJoint(const JointSample& sample, const RigProfile& rig);

}  // namespace plumbline
