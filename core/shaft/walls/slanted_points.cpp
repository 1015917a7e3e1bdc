#include "core/shaft/walls/slanted_points.h"

#include <map>

#include "core/foundation/sensors/sweep_placement.h"

namespace plumbline {
namespace {

struct SlantedOptions {
  double off_the_wall_m = 0.02;
  double farthest_range_m = 4;
  double sweep_spacing_m = 0.005;
};
constexpr SlantedOptions kSlanted;

}  // namespace

void addSlantedPoints(Cloud& cloud, const ShaftShape& shape, const std::vector<LidarLog>& lidars,
                      const Trajectory& shaft_from_base, BeamOrder order) {
  std::map<int, Slab> levels;
  for (Slab& slab : cloud.slabs) levels[slab.level] = std::move(slab);
  for (const LidarLog& lidar : lidars) {
    const Trajectory path = carried(shaft_from_base, {}, lidar.base_from_lidar);
    for (const std::size_t i : sweepsApart(lidar.sweeps, path, kSlanted.sweep_spacing_m)) {
      const Sweep& sweep = lidar.sweeps[i];
      if (sweep.start < path.front().time || sweep.end() > path.back().time) continue;
      for (std::size_t beam = 0; const Vector3& point : placeSweep(sweep, order, path)) {
        const Beam& measured = sweep.beams[beam++];
        const Wall wall = shape.wallNear(point);
        if (std::hypot(measured.x, measured.y) > kSlanted.farthest_range_m ||
            std::abs(point[normalAxis(wall)] - shape.at(point.z())[wall]) < kSlanted.off_the_wall_m)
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
