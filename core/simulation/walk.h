#pragma once

#include "core/base/progress.h"
#include "core/geometry/pose_spline.h"
#include "core/sensors/recording.h"
#include "core/simulation/sites.h"

namespace plumbline {

/// How a backpack or a cart follows a route: it sways with each step, or rolls level.
class Walk {
 public:
  Walk(const std::vector<Vector2>& route, RigKind kind, Time start,
       Duration wait = std::chrono::milliseconds(500));

  /// It stands still before the start and after the end.
  [[nodiscard]] Pose worldFromBase(Time time) const;
  [[nodiscard]] Time end() const { return course_.end(); }

 private:
  PoseSpline course_;
  bool sways_;
};

struct WalkScenario {
  Site site;
  RigProfile rig;  ///< as it truly is; its lidars' corrections are their errors
  std::uint64_t seed = 1;
  PlanarLidar lidar{};
  bool aided = true;  ///< by the backpack's IMU or the cart's wheels
};

/// One turn of a lidar that moves along `walk`.
LaserScan scanOnWalk(const PlanarLidar& lidar, const BoxWorld& world, const Walk& walk,
                     const Pose& base_from_lidar, Time start, Random& random);

/// Gives the measurements to `sink`, with no transforms, and returns the true world_from_base.
Trajectory simulateWalk(const WalkScenario& scenario, MeasurementSink& sink, const Progress& progress = {});

}  // namespace plumbline
