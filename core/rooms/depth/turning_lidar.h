#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/sensor_log.h"

namespace plumbline {

/// A 2D lidar on a rotating base.
struct TurningLidar {
  LidarLog lidar;            ///< with its pose at angle 0
  Pose base_from_turntable;  ///< which turns about its z axis
  std::vector<Reading> angles;
};

struct TurnedCloud {
  std::vector<Vector3> points;
  std::size_t sweeps_matched = 0;
  double largest_correction = 0;
};

/// Places each beam by the path and the encoder at its own instant (Hassan and Miura). With `match_sweeps`,
/// each half turn is then matched to those before it, and the drift that shows is taken out of the path too.
TurnedCloud assembleTurns(const TurningLidar& turning, Trajectory& world_from_base, bool match_sweeps,
                          const Progress& progress = {});

}  // namespace plumbline
