#include "core/shaft/walls/deviation_map.h"

#include <algorithm>
#include <bit>

#include "core/foundation/base/parallel.h"
#include "core/foundation/base/statistics.h"

namespace plumbline {
namespace {

constexpr double kSameDeviation = 2e-4;  ///< metres
constexpr float kFewestCellPoints = 3;

}  // namespace

PerWall<DeviationMap> mapDeviations(const Cloud& cloud, const ShaftShape& shape) {
  constexpr std::size_t kEnoughPoints = 8000;
  PerWall<DeviationMap> maps;
  PerWall<Eigen::ArrayXXf> counts;
  if (cloud.slabs.empty()) return maps;
  const int first = cloud.slabs.front().level;
  for (const Wall wall : kWalls) {
    counts[wall].setZero(cloud.slabs.back().level - first + 1,
                         std::lround(shape.widthOf(wall) / DeviationMap::kCellWidth));
    maps[wall] = {first, counts[wall]};
  }
  parallelFor(cloud.slabs.size(), [&](std::size_t i) {
    const Slab& slab = cloud.slabs[i];
    for (const CloudPoint& point :
         std::span(slab.points).first(std::min(kEnoughPoints, slab.points.size()))) {
      if (std::isnan(point.deviation)) continue;
      // Only the point's own wall gives back its deviation.
      unsigned own = 0;
      for (const Wall wall : kWalls) {
        const double deviation = inwardSign(wall) * (point.plan(normalAxis(wall)) - shape.mean()[wall]);
        own |= static_cast<unsigned>(std::abs(deviation - point.deviation) <= kSameDeviation)
               << static_cast<unsigned>(wall);
      }
      for (; own != 0; own &= own - 1) {
        const auto wall = static_cast<Wall>(std::countr_zero(own));
        const double place = shape.fromLeft(wall, point.plan(alongAxis(wall))) / DeviationMap::kCellWidth;
        if (!(place > 0 && place < static_cast<double>(counts[wall].cols()))) continue;
        maps[wall].cells(slab.level - first, static_cast<Eigen::Index>(place)) += point.deviation;
        ++counts[wall](slab.level - first, static_cast<Eigen::Index>(place));
      }
    }
  });
  for (const Wall wall : kWalls)
    maps[wall].cells = (counts[wall] >= kFewestCellPoints).select(maps[wall].cells / counts[wall], NAN);
  return maps;
}

DeviationMap withoutLevels(DeviationMap map) {
  for (auto row : map.cells.rowwise()) {
    std::vector<double> values;
    std::ranges::copy_if(row, std::back_inserter(values), [](float value) { return !std::isnan(value); });
    row -= static_cast<float>(median(std::move(values)));
  }
  return map;
}

}  // namespace plumbline
