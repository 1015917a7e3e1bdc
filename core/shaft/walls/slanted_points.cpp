#include "core/shaft/walls/slanted_points.h"

#include <map>

#include "core/foundation/sensors/sweep_placement.h"

namespace plumbline {

void addSlantedPoints(Cloud& cloud, const ShaftShape& shape, const std::vector<LidarLog>& lidars,
                      const Trajectory& shaft_from_base, BeamOrder order) {
  constexpr double kOffTheWall = 0.02;
  constexpr double kFarthestSlanted = 4;
  std::map<int, Slab> levels;
  for (Slab& slab : cloud.slabs) levels[slab.level] = std::move(slab);
  for (const LidarLog& lidar : lidars) {
    const Trajectory path = carried(shaft_from_base, {}, lidar.base_from_lidar);
    for (const std::size_t i : sweepsApart(lidar.sweeps, path, 0.005)) {
      const Sweep& sweep = lidar.sweeps[i];
      if (sweep.start < path.front().time || sweep.end() > path.back().time) continue;
      for (std::size_t beam = 0; const Vector3& point : placeSweep(sweep, order, path)) {
        const Beam& measured = sweep.beams[beam++];
        const Wall wall = shape.wallNear(point);
        if (std::hypot(measured.x, measured.y) > kFarthestSlanted ||
            std::abs(point[normalAxis(wall)] - shape.at(point.z())[wall]) < kOffTheWall)
          continue;
        Slab& slab = levels[levelOf(point.z())];
        slab.level = levelOf(point.z());
        slab.points.push_back(
            {static_cast<float>(point.x()), static_cast<float>(point.y()), static_cast<float>(point.z())});
      }
    }
  }
  cloud.slabs.clear();
  for (auto& [level, slab] : levels) cloud.slabs.push_back(std::move(slab));
}

}  // namespace plumbline
