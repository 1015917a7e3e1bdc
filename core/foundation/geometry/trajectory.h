#pragma once

#include <vector>

#include "core/foundation/base/time.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

struct TimedPose {
  Time time;
  Pose pose;
};

/// Poses in strictly ascending time.
using Trajectory = std::vector<TimedPose>;

/// Interpolates a trajectory that is not empty. Beyond its ends the pose is held.
Pose poseAt(const Trajectory& trajectory, Time time);

/// Each pose becomes `before * pose * after`: in another world frame, and of another part of the rig.
Trajectory carried(Trajectory trajectory, const Pose& before, const Pose& after);

}  // namespace plumbline
