#include "core/shaft/search/shaft_evidence.h"

#include <algorithm>
#include <bitset>
#include <map>
#include <set>
#include <utility>

#include "core/estimation/point_clouds/point_segmentation.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/shaft/search/enclosures.h"

namespace plumbline {
namespace {

constexpr double kTallestRoom = 4;
constexpr double kShortestPiece = 2.5;

/// The outermost level plane that covers much of the inside, looking up from below or, with `sign` -1, down.
/// Its sigma allows for its being uneven or out of level.
std::optional<Measured> levelPlaneNear(const std::vector<Vector3>& points, const Eigen::AlignedBox2d& inside,
                                       double end_of_walls, double sign) {
  std::vector<Vector3> near;
  std::ranges::copy_if(points, std::back_inserter(near), [&](const Vector3& point) {
    return inside.contains(point.head<2>()) && std::abs(point.z() - end_of_walls) < 0.6;
  });
  std::map<long, std::set<std::pair<int, int>>> squares_by_layer;
  constexpr double kLayer = 0.03;
  for (const Vector3& point : near) {
    const Vector2 share = (point.head<2>() - inside.min()).cwiseQuotient(inside.sizes());
    for (const long layer : {0, 1})
      squares_by_layer[std::lround(sign * point.z() / kLayer) + layer].emplace(5 * share.x(), 5 * share.y());
  }
  const auto layer =
      std::ranges::find_if(squares_by_layer, [](const auto& entry) { return entry.second.size() >= 10; });
  if (layer == squares_by_layer.end()) return std::nullopt;
  const double rough = sign * static_cast<double>(layer->first) * kLayer;
  std::erase_if(near, [&](const Vector3& point) { return std::abs(point.z() - rough) > 0.1; });
  const std::optional<DominantPlane> plane = dominantPlane(near, Vector3::UnitZ(), 5 * kDegree, 0.04);
  std::vector<double> heights = coordinates(plane ? plane->points : near, 2);
  const double height = median(heights);
  for (double& offset : heights) offset -= height;
  return Measured{height, std::hypot(0.002, robustSigma(heights) / 3)};
}

}  // namespace

ShaftExtent measureExtent(const std::vector<Vector3>& points, const EvenCloud& even,
                          const Eigen::AlignedBox2d& plan) {
  const auto heights_within = [&](const std::vector<Vector3>& some, double low, double high) {
    std::vector<double> heights;
    for (const Vector3& point : some) {
      if (plan.exteriorDistance(point.head<2>()) < kFaceReach && point.z() > low && point.z() < high)
        heights.push_back(point.z());
    }
    return heights;
  };
  const std::vector<double> evenly = heights_within(even.points, -HUGE_VAL, HUGE_VAL);
  const double low = quantile(evenly, 0.001) - EvenCloud::kSlice / 2;
  const double high = quantile(evenly, 0.999) + EvenCloud::kSlice / 2;
  const std::vector<double> all = heights_within(points, low - EvenCloud::kSlice, high + EvenCloud::kSlice);
  ShaftExtent extent{quantile(all, 2e-4), quantile(all, 1 - 2e-4)};
  const Eigen::AlignedBox2d inside(plan.min() + 0.15 * plan.sizes(), plan.max() - 0.15 * plan.sizes());
  const auto end_plane = [&](double sign) -> std::optional<Measured> {
    if (const auto plane = levelPlaneNear(points, inside, sign > 0 ? low : high, sign)) return plane;
    // A few points may have come through a hatch, or a rope hole.
    constexpr double kShareBeyond = 0.02;
    const double end = quantile(evenly, sign > 0 ? kShareBeyond : 1 - kShareBeyond);
    const auto plane = levelPlaneNear(points, inside, end, sign);
    return plane && sign * (plane->value - end) < 0.1 ? plane : std::nullopt;
  };
  if (const auto floor = end_plane(1))
    std::tie(extent.bottom, extent.floor_sigma) = std::pair(floor->value, floor->sigma);
  if (const auto ceiling = end_plane(-1))
    std::tie(extent.top, extent.ceiling_sigma) = std::pair(ceiling->value, ceiling->sigma);
  return extent;
}

bool isTallEnough(const ShaftExtent& extent, const Eigen::AlignedBox2d& plan, double walled_height,
                  bool is_whole) {
  const double height = std::min(extent.top - extent.bottom, walled_height);
  const double least = is_whole && !extent.ceiling_sigma ? kShortestPiece : kTallestRoom;
  return height > std::max({least, 1.3 * plan.sizes().minCoeff(), 0.8 * plan.sizes().maxCoeff()}) &&
         extent.top - extent.bottom < 1000;
}

bool isEmptyInside(const EvenCloud& even, const Eigen::AlignedBox2d& plan, const ShaftExtent& extent) {
  constexpr int kColumns = 6;
  const Eigen::AlignedBox2d inside(plan.min() + 0.15 * plan.sizes(), plan.max() - 0.15 * plan.sizes());
  // Strays fill a cell or two of a column's slice, and a floor or a step fills many.
  const double blocking = std::clamp(inside.volume() / square(kColumns * EvenCloud::kCell) / 4, 2.0, 8.0);
  std::array<std::map<int, int>, std::size_t{kColumns} * kColumns> filled;
  for (const Vector3& point : even.points) {
    const Vector2 place = kColumns * (point.head<2>() - inside.min()).cwiseQuotient(inside.sizes());
    if (place.minCoeff() >= 0 && place.maxCoeff() < kColumns && point.z() > extent.bottom &&
        point.z() < extent.top)
      ++filled.at(kColumns * static_cast<int>(place.x()) +
                  static_cast<int>(place.y()))[EvenCloud::sliceAt(point.z())];
  }
  const double needed = std::min(kTallestRoom, 0.85 * (extent.top - extent.bottom));
  return 5 * std::ranges::count_if(
                 filled,
                 [&](const std::map<int, int>& by_slice) {
                   double free_from = extent.bottom;
                   for (const auto& [slice, count] : by_slice) {
                     if (count < blocking) continue;
                     if (slice * EvenCloud::kSlice - std::exchange(free_from, slice * EvenCloud::kSlice) >
                         needed)
                       return true;
                   }
                   return extent.top - free_from > needed;
                 }) >=
         std::ssize(filled);
}

double heightClosedAllRound(const EvenCloud& even, const Eigen::AlignedBox2d& plan) {
  constexpr int kSectors = 32;
  std::map<int, std::bitset<kSectors>> by_slice;
  for (const Vector3& point : even.points) {
    const Vector2 place = 2 * (point.head<2>() - plan.center()).cwiseQuotient(plan.sizes());
    if (place.norm() > 0.5 && place.cwiseAbs().maxCoeff() < 1.15)
      by_slice[EvenCloud::sliceAt(point.z())].set(
          std::lround((std::atan2(place.y(), place.x()) / (2 * kPi) + 1) * kSectors) % kSectors);
  }
  return EvenCloud::kSlice * static_cast<double>(std::ranges::count_if(by_slice, [](const auto& slice) {
           return 4 * slice.second.count() >= 3 * std::size_t{kSectors};
         }));
}

}  // namespace plumbline
