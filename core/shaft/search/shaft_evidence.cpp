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

constexpr double kInnerMargin = 0.15;  ///< as a share of the plan's size
constexpr double kRimFrom = 0.5;       ///< in half sizes of the plan, from its middle
constexpr double kRimTo = 1.15;

/// Where the walls end, and the floor or the ceiling there.
struct ShaftEndOptions {
  double even_stray_share = 0.001;  ///< of the even cloud, beyond each end
  double stray_share = 2e-4;        ///< of all the points near the walls
  /// A few points may have come through a hatch, or a rope hole.
  double share_beyond = 0.02;
  double most_short_of_end_m = 0.1;
  double reach_m = 0.6;  ///< from the end of the walls
  double layer_m = 0.03;
  double squares_across = 5;
  std::size_t fewest_squares = 10;  ///< that a layer must cover
  double plane_reach_m = 0.1;       ///< from that layer
  double most_tilt = 5 * kDegree;
  double inlier_m = 0.04;
  double least_sigma_m = 0.002;
};
constexpr ShaftEndOptions kShaftEnd;

struct ShaftProportionOptions {
  double tallest_room_m = 4;
  double shortest_piece_m = 2.5;
  double height_per_narrow_side = 1.3;
  double height_per_wide_side = 0.8;
  double tallest_m = 1000;
};
constexpr ShaftProportionOptions kProportions;

/// The inside is judged as a grid of upright columns.
struct EmptinessOptions {
  double fewest_blocking_cells = 2.0;
  double always_blocking_cells = 8.0;
  double free_share = 0.85;  ///< of the height, in a shaft lower than a room
  int free_one_in = 5;       ///< of the columns
};
constexpr EmptinessOptions kEmptiness;

Eigen::AlignedBox2d innerBox(const Eigen::AlignedBox2d& plan) {
  const Vector2 margin = kInnerMargin * plan.sizes();
  return {plan.min() + margin, plan.max() - margin};
}

/// The outermost level plane that covers much of the inside, looking up from below or, with `sign` -1, down.
/// Its sigma allows for its being uneven or out of level.
std::optional<Measured> levelPlaneNear(const std::vector<Vector3>& points, const Eigen::AlignedBox2d& inside,
                                       double end_of_walls, double sign) {
  std::vector<Vector3> near;
  std::ranges::copy_if(points, std::back_inserter(near), [&](const Vector3& point) {
    return inside.contains(point.head<2>()) && std::abs(point.z() - end_of_walls) < kShaftEnd.reach_m;
  });
  std::map<long, std::set<std::pair<int, int>>> squares_by_layer;
  for (const Vector3& point : near) {
    const Vector2 share = (point.head<2>() - inside.min()).cwiseQuotient(inside.sizes());
    for (const long layer : {0, 1})
      squares_by_layer[std::lround(sign * point.z() / kShaftEnd.layer_m) + layer].emplace(
          kShaftEnd.squares_across * share.x(), kShaftEnd.squares_across * share.y());
  }
  const auto layer = std::ranges::find_if(
      squares_by_layer, [](const auto& entry) { return entry.second.size() >= kShaftEnd.fewest_squares; });
  if (layer == squares_by_layer.end()) return std::nullopt;
  const double rough = sign * static_cast<double>(layer->first) * kShaftEnd.layer_m;
  std::erase_if(near,
                [&](const Vector3& point) { return std::abs(point.z() - rough) > kShaftEnd.plane_reach_m; });
  const std::optional<DominantPlane> plane =
      dominantPlane(near, Vector3::UnitZ(), kShaftEnd.most_tilt, kShaftEnd.inlier_m);
  std::vector<double> heights = coordinates(plane ? plane->points : near, 2);
  const double height = median(heights);
  for (double& offset : heights) offset -= height;
  return Measured{height, std::hypot(kShaftEnd.least_sigma_m, robustSigma(heights) / 3)};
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
  const double low = quantile(evenly, kShaftEnd.even_stray_share) - EvenCloud::kSlice / 2;
  const double high = quantile(evenly, 1 - kShaftEnd.even_stray_share) + EvenCloud::kSlice / 2;
  const std::vector<double> all = heights_within(points, low - EvenCloud::kSlice, high + EvenCloud::kSlice);
  ShaftExtent extent{quantile(all, kShaftEnd.stray_share), quantile(all, 1 - kShaftEnd.stray_share)};
  const Eigen::AlignedBox2d inside = innerBox(plan);
  const auto end_plane = [&](double sign) -> std::optional<Measured> {
    if (const auto plane = levelPlaneNear(points, inside, sign > 0 ? low : high, sign)) return plane;
    const double end = quantile(evenly, sign > 0 ? kShaftEnd.share_beyond : 1 - kShaftEnd.share_beyond);
    const auto plane = levelPlaneNear(points, inside, end, sign);
    return plane && sign * (plane->value - end) < kShaftEnd.most_short_of_end_m ? plane : std::nullopt;
  };
  if (const auto floor = end_plane(1)) {
    extent.bottom = floor->value;
    extent.floor_sigma = floor->sigma;
  }
  if (const auto ceiling = end_plane(-1)) {
    extent.top = ceiling->value;
    extent.ceiling_sigma = ceiling->sigma;
  }
  return extent;
}

bool isTallEnough(const ShaftExtent& extent, const Eigen::AlignedBox2d& plan, double walled_height,
                  bool is_whole) {
  const double height = std::min(extent.top - extent.bottom, walled_height);
  const double least =
      is_whole && !extent.ceiling_sigma ? kProportions.shortest_piece_m : kProportions.tallest_room_m;
  return height > std::max({least, kProportions.height_per_narrow_side * plan.sizes().minCoeff(),
                            kProportions.height_per_wide_side * plan.sizes().maxCoeff()}) &&
         extent.top - extent.bottom < kProportions.tallest_m;
}

bool isEmptyInside(const EvenCloud& even, const Eigen::AlignedBox2d& plan, const ShaftExtent& extent) {
  constexpr int kColumns = 6;
  const Eigen::AlignedBox2d inside = innerBox(plan);
  // Strays fill a cell or two of a column's slice, and a floor or a step fills many.
  const double blocking = std::clamp(inside.volume() / square(kColumns * EvenCloud::kCell) / 4,
                                     kEmptiness.fewest_blocking_cells, kEmptiness.always_blocking_cells);
  std::array<std::map<int, int>, std::size_t{kColumns} * kColumns> filled;
  for (const Vector3& point : even.points) {
    const Vector2 place = kColumns * (point.head<2>() - inside.min()).cwiseQuotient(inside.sizes());
    if (place.minCoeff() >= 0 && place.maxCoeff() < kColumns && point.z() > extent.bottom &&
        point.z() < extent.top)
      ++filled.at(kColumns * static_cast<int>(place.x()) +
                  static_cast<int>(place.y()))[EvenCloud::sliceAt(point.z())];
  }
  const double needed =
      std::min(kProportions.tallest_room_m, kEmptiness.free_share * (extent.top - extent.bottom));
  const auto is_free = [&](const std::map<int, int>& by_slice) {
    double free_from = extent.bottom;
    for (const auto& [slice, count] : by_slice) {
      if (count < blocking) continue;
      const double height = slice * EvenCloud::kSlice;
      if (height - free_from > needed) return true;
      free_from = height;
    }
    return extent.top - free_from > needed;
  };
  return kEmptiness.free_one_in * std::ranges::count_if(filled, is_free) >= std::ssize(filled);
}

double heightClosedAllRound(const EvenCloud& even, const Eigen::AlignedBox2d& plan) {
  constexpr int kSectors = 32;
  std::map<int, std::bitset<kSectors>> by_slice;
  for (const Vector3& point : even.points) {
    const Vector2 place = 2 * (point.head<2>() - plan.center()).cwiseQuotient(plan.sizes());
    if (place.norm() > kRimFrom && place.cwiseAbs().maxCoeff() < kRimTo)
      by_slice[EvenCloud::sliceAt(point.z())].set(
          std::lround((std::atan2(place.y(), place.x()) / (2 * kPi) + 1) * kSectors) % kSectors);
  }
  return EvenCloud::kSlice * static_cast<double>(std::ranges::count_if(by_slice, [](const auto& slice) {
           return 4 * slice.second.count() >= 3 * std::size_t{kSectors};
         }));
}

}  // namespace plumbline
