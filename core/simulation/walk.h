#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/pose_spline.h"
#include "core/foundation/sensors/recording.h"
#include "core/simulation/sites.h"

namespace plumbline {

/// How a rig goes through a site: it sways with each step, rolls, or swings on its boom.
class Walk {
 public:
  Walk(const Site& site, RigKind kind, Time start, Duration wait = std::chrono::milliseconds(500));

  /// It stands still before the start and after the end.
  [[nodiscard]] Pose worldFromBase(Time time) const;
  [[nodiscard]] Time end() const { return course_.end(); }

 private:
  PoseSpline course_;
  RigKind kind_;
  std::function<Vector2(double)> boom_;
};

/// Where a rig goes unless it is told otherwise.
SiteKind usualSiteOf(RigKind kind);

struct WalkScenario {
  Site site;
  RigProfile rig;  ///< as it truly is; its lidars' corrections are their errors
  std::uint64_t seed = 1;
  PlanarLidar lidar{};
  bool aided = true;           ///< by its IMUs or its wheels
  TimeSpan dark{Time::max()};  ///< for its video cameras
};

/// One turn of a lidar, for which its pose is asked only a few times.
LaserScan scanOnWalk(const PlanarLidar& lidar, const BoxWorld& world,
                     const std::function<Pose(Time)>& world_from_lidar, Time start, Random& random);

constexpr Time kWalkStart(std::chrono::seconds(1'000));

/// Gives the measurements to `sink`, with no transforms, and returns the true world_from_base.
Trajectory simulateWalk(const WalkScenario& scenario, MeasurementSink& sink, const Progress& progress = {});

}  // namespace plumbline
