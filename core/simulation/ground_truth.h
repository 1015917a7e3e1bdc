#pragma once

#include <string>
#include <vector>

#include "core/geometry/trajectory.h"
#include "core/simulation/shaft_world.h"

namespace plumbline {

struct TrueWall {
  double lean = 0;
  std::vector<double> deviations;  ///< one for each of GroundTruth::heights
};

/// What an inspection should find, worked out from the world's own formulas. No estimator may read it.
struct GroundTruth {
  Mount mount = Mount::kCable;
  std::vector<double> heights;
  PerWall<TrueWall> walls;
  double clear_width = 0;
  double clear_depth = 0;
  std::vector<double> sills;
  Trajectory shaft_from_base;
};

/// Over the heights that `world_from_base` visits.
GroundTruth groundTruthOf(const ShaftWorld& world, Mount mount, Trajectory world_from_base);

std::string truthToJson(const GroundTruth& truth);

}  // namespace plumbline
