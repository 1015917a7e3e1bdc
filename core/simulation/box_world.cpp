#include "core/simulation/box_world.h"

#include <limits>

#include "core/base/random.h"
#include "core/base/units.h"
#include "core/sensors/measurements.h"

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

double BoxWorld::cast(const Vector3& origin, const Vector3& direction) const {
  double nearest = std::numeric_limits<double>::infinity();
  for (const Solid& solid : solids_) {
    const Eigen::Array3d per_metre = (solid.own_from_world * direction).array().inverse();
    const Eigen::Array3d to_middle = (solid.own_from_world * (solid.centre - origin)).array() * per_metre;
    const Eigen::Array3d across = solid.half * per_metre.abs();
    const double entry = (to_middle - across).maxCoeff<Eigen::PropagateNumbers>();
    const bool passes_beside =
        (per_metre.isInf() && (solid.own_from_world * (solid.centre - origin)).array().abs() > solid.half)
            .any();
    if (entry > 0 && entry < nearest && entry <= (to_middle + across).minCoeff<Eigen::PropagateNumbers>() &&
        !passes_beside)
      nearest = entry;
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
