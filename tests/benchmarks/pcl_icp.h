#pragma once

#include <optional>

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

/// PCL's own program, matching each cloud to the one before. Nothing, and a remark, if it is not installed.
/// The time of a run with one iteration is taken off: its start and its files, and in its favour its search
/// tree too.
std::optional<IcpRun> pclIcp(const std::vector<TimedPoints>& clouds);

}  // namespace plumbline
