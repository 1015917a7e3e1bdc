#include "core/shaft/search/even_cloud.h"

#include <algorithm>
#include <unordered_set>

namespace plumbline {

EvenCloud::EvenCloud(const std::vector<Vector3>& all) {
  std::unordered_set<std::int64_t> taken;
  for (const Vector3& point : all) {
    if (point.head<2>().cwiseAbs().maxCoeff() >= kFarthestFromMiddle) continue;
    const std::int64_t key =
        (std::int64_t{sliceAt(point.z())} * kCells + cellAt(point.y())) * kCells + cellAt(point.x());
    if (!taken.insert(key).second) continue;
    points.push_back(point);
    ++slices_by_cell(cellAt(point.y()), cellAt(point.x()));
  }
}

std::vector<Vector3> EvenCloud::upright(double share) const {
  double most = 0;
  cv::minMaxLoc(slices_by_cell, nullptr, &most);
  std::vector<Vector3> kept;
  std::ranges::copy_if(points, std::back_inserter(kept), [&](const Vector3& point) {
    return slices_by_cell(cellAt(point.y()), cellAt(point.x())) >= share * most;
  });
  return kept;
}

std::vector<double> coordinates(const std::vector<Vector3>& points, int axis) {
  std::vector<double> values(points.size());
  std::ranges::transform(points, values.begin(), [&](const Vector3& point) { return point[axis]; });
  return values;
}

}  // namespace plumbline
