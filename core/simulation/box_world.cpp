#include "core/simulation/box_world.h"

#include <algorithm>
#include <limits>

#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/measurements.h"

namespace plumbline {

void BoxWorld::add(const Block& block) {
  solids_.push_back({block.centre, block.size / 2, aboutVertical(-block.heading).toRotationMatrix()});
}

void BoxWorld::addRoom(const Vector3& size) {
  for (const int axis : {0, 1, 2}) {
    for (const double side : {-1, 1})
      add({Vector3(0, 0, size.z() / 2) + side * size[axis] * Vector3::Unit(axis),
           size + Vector3::Ones() - Vector3::Unit(axis)});
  }
}

BoxWorld BoxWorld::cutBy(const Pose& world_from_lidar, double slack) const {
  const Vector3 normal = world_from_lidar.rotation * Vector3::UnitZ();
  BoxWorld cut;
  std::ranges::copy_if(solids_, std::back_inserter(cut.solids_), [&](const Solid& solid) {
    const Vector3 offset = solid.centre - world_from_lidar.translation;
    return std::abs(normal.dot(offset)) < ((solid.own_from_world * normal).array().abs() * solid.half).sum() +
                                              slack * (1 + offset.norm() / 4);
  });
  return cut;
}

double BoxWorld::cast(const Vector3& origin, const Vector3& direction) const {
  double nearest = std::numeric_limits<double>::infinity();
  for (const Solid& solid : solids_) {
    double entry = 0;
    double exit = nearest;
    for (int axis = 0; axis < 3 && entry < exit; ++axis) {
      // The tiny term keeps a ray that runs along a face finite.
      const double per_metre = 1 / (solid.own_from_world.row(axis).dot(direction) + 1e-30);
      const double to_middle = solid.own_from_world.row(axis).dot(solid.centre - origin) * per_metre;
      entry = std::max(entry, to_middle - solid.half[axis] * std::abs(per_metre));
      exit = std::min(exit, to_middle + solid.half[axis] * std::abs(per_metre));
    }
    if (entry > 0 && entry < exit) nearest = entry;
  }
  return nearest;
}

LaserScan PlanarLidar::scan(const BoxWorld& world, const std::function<Pose(Time)>& world_from_lidar,
                            Time start, Random& random) const {
  const double step = field / (beams - 1);
  const double step_seconds = toSeconds(turn) * step / (2 * kPi);
  LaserScan scan{start - error.time_offset,
                 static_cast<float>(-field / 2),
                 static_cast<float>(field / 2),
                 static_cast<float>(step),
                 static_cast<float>(step_seconds),
                 static_cast<float>(toSeconds(turn)),
                 0.1F,
                 static_cast<float>(reach),
                 {},
                 {}};
  for (int beam = 0; beam < beams; ++beam) {
    const Pose pose = world_from_lidar(start + fromSeconds(beam * step_seconds));
    const double angle = error.angle_scale * (beam * step - field / 2);
    const double distance =
        world.cast(pose.translation, pose.rotation * Vector3(std::cos(angle), std::sin(angle), 0));
    scan.ranges.push_back(
        static_cast<float>((distance + random.normal(noise) - error.range_offset) / error.range_scale));
  }
  return scan;
}

}  // namespace plumbline
