#pragma once

#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// A solid block, turned about the vertical.
struct Block {
  Vector3 centre;
  Vector3 size;
  double heading = 0;
};

/// Rooms and furniture made of blocks.
class BoxWorld {
 public:
  void add(const Block& block);
  /// Four walls, a floor and a ceiling around a space that is centred on the origin in plan and starts at
  /// height 0.
  void addRoom(const Vector3& size);

  /// Only the blocks that a lidar's plane may meet while it turns by `slack` radians or moves by as many
  /// metres.
  [[nodiscard]] BoxWorld cutBy(const Pose& world_from_lidar, double slack) const;
  /// The distance along a unit direction to the first surface; infinite if there is none.
  [[nodiscard]] double cast(const Vector3& origin, const Vector3& direction) const;

 private:
  struct Solid {
    Vector3 centre;
    Eigen::Array3d half;
    Eigen::Matrix3d own_from_world;
  };
  std::vector<Solid> solids_;
};

/// By default a Hokuyo UTM-30LX.
struct PlanarLidar {
  int beams = 1081;
  double field = 270 * kDegree;
  Duration turn = std::chrono::milliseconds(25);
  double noise = 0.01;
  double reach = 30;
  LidarCorrection error{};  ///< what a calibration should find

  [[nodiscard]] LaserScan scan(const BoxWorld& world, const std::function<Pose(Time)>& world_from_lidar,
                               Time start, Random& random) const;
};

}  // namespace plumbline
