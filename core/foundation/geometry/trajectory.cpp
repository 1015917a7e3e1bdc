#include "core/foundation/geometry/trajectory.h"

#include <algorithm>

namespace plumbline {

Trajectory carried(Trajectory trajectory, const Pose& before, const Pose& after) {
  for (TimedPose& node : trajectory) node.pose = before * node.pose * after;
  return trajectory;
}

Pose poseAt(const Trajectory& trajectory, Time time) {
  const auto after = std::upper_bound(trajectory.begin(), trajectory.end(), time,
                                      [](Time wanted, const TimedPose& node) { return wanted < node.time; });
  if (after == trajectory.begin()) return after->pose;
  const TimedPose& before = *(after - 1);
  if (after == trajectory.end()) return before.pose;
  return interpolate(before.pose, after->pose,
                     toSeconds(time - before.time) / toSeconds(after->time - before.time));
}

}  // namespace plumbline
