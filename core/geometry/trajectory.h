#pragma once

#include <vector>

#include "core/base/time.h"
#include "core/geometry/pose.h"

namespace plumbline {

struct TimedPose {
  Time time;
  Pose pose;
};

/// Poses in strictly ascending time.
using Trajectory = std::vector<TimedPose>;

/// Interpolates a trajectory that is not empty. Beyond its ends the pose is held.
Pose poseAt(const Trajectory& trajectory, Time time);

}  // namespace plumbline
