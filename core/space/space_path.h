#pragma once

#include "core/base/text.h"
#include "core/geometry/trajectory.h"
#include "core/space/space_map.h"

namespace plumbline {

/// What the estimator of any rig gives. Its frame has z up and starts at the rig.
struct SpacePath {
  Trajectory world_from_base;
  std::vector<std::pair<Time, Time>> unsure;  ///< while the scene did not fix the rig
  SpaceMap map;                               ///< with the figures that only the estimator knows

  void addUnsure(Time from, Time to) {
    if (unsure.empty() || from - unsure.back().second > std::chrono::milliseconds(300))
      unsure.emplace_back(from, to);
    unsure.back().second = to;
  }
};

}  // namespace plumbline
