#pragma once

#include <string>
#include <vector>

#include "core/foundation/geometry/trajectory.h"
#include "core/simulation/shaft_world.h"

namespace plumbline {

struct TrueWall {
  double lean = 0;
  std::vector<double> deviations;  ///< one for each of GroundTruth::heights
};

struct TrueObstruction {
  Wall wall = Wall::kBack;
  double along = 0;  ///< in the shaft frame
  double height = 0;
  double depth = 0;
  double width = 0;
  double length = 0;
};

/// What an inspection should find, worked out from the world's own formulas. No estimator may read it.
struct GroundTruth {
  Mount mount = Mount::kCable;
  std::vector<double> heights;
  PerWall<TrueWall> walls;
  double clear_width = 0;
  double clear_depth = 0;
  std::vector<double> sills;
  double ceiling = 0;
  std::vector<TrueObstruction>
      obstructions;  ///< the protrusions and the corbels, each counted against its wall
  Trajectory shaft_from_base;
};

/// Over the heights that `world_from_base` visits.
GroundTruth groundTruthOf(const ShaftWorld& world, Mount mount, Trajectory world_from_base);

std::string truthToJson(const GroundTruth& truth);

}  // namespace plumbline
