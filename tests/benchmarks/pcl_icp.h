#pragma once

#include <functional>
#include <vector>

#include "core/foundation/geometry/trajectory.h"

namespace plumbline {

struct TimedPoints {
  Time time;
  std::vector<Vector3> points;
};

struct IcpRun {
  Trajectory path;
  double seconds = 0;
};

/// target_from_source. It prepares the target too, with its search tree and its normals.
using PairMatcher = std::function<Pose(const std::vector<Vector3>& source, const std::vector<Vector3>& target,
                                       const Pose& guess)>;

/// Matches all the points of each cloud to the one before, starting from the last step.
IcpRun matchInTurn(const std::vector<TimedPoints>& clouds, const PairMatcher& match);

// PCL's point-to-plane classes, given the reach, the iterations and the rejection of pairs that ours have.

Pose pclMatchInSpace(const std::vector<Vector3>& source, const std::vector<Vector3>& target,
                     const Pose& guess);
/// For a shift and a heading alone.
Pose pclMatchInPlan(const std::vector<Vector3>& source, const std::vector<Vector3>& target,
                    const Pose& guess);

}  // namespace plumbline
