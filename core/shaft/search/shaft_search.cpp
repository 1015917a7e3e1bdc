#include "core/shaft/search/shaft_search.h"

#include <algorithm>
#include <utility>

#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/statistics.h"
#include "core/shaft/search/enclosures.h"
#include "core/shaft/search/shaft_axis.h"
#include "core/shaft/search/shaft_evidence.h"

namespace plumbline {
namespace {

struct ShaftSearchOptions {
  double height_per_drift = 5;  ///< a tilted shaft strays from the middle with height
  double highest_m = 1000;
  double wall_height_share = 0.2;  ///< of the tallest place in plan
  double rim_height_share = 0.6;   ///< the same, for a shaft that is not rectangular
  std::size_t fewest_wall_points = 500;
  std::size_t points_for_turns = 20'000;
  double narrowest_m = 0.5;
  double margin_m = 0.2;      ///< around a shaft's plan
  double whole_share = 0.45;  ///< a shaft whose poorest side shows this much is walled all round
  double least_overlap_m = 0.3;
};
constexpr ShaftSearchOptions kSearch;

/// When the bay beside the best goes first.
struct ScannedBayOptions {
  double least_score_ratio = 0.6;
  double thickest_divider_m = 0.4;
  double least_shared_side_m = 0.6;
  double least_density_ratio = 1.5;
};
constexpr ScannedBayOptions kScannedBay;

std::vector<Vector3> turnedBy(const Rotation& turn, std::vector<Vector3> points) {
  const Eigen::Matrix3d matrix = turn.toRotationMatrix();
  for (Vector3& point : points) point = matrix * point;
  return points;
}

std::vector<Vector3> pointsAbove(const Eigen::AlignedBox2d& plan, const std::vector<Vector3>& points,
                                 double margin) {
  std::vector<Vector3> kept;
  std::ranges::copy_if(points, std::back_inserter(kept),
                       [&](const Vector3& point) { return plan.exteriorDistance(point.head<2>()) < margin; });
  return kept;
}

/// Nothing unless the space inside `plan` is tall and empty. `points` have been turned from the cloud's
/// frame.
std::optional<ShaftPlace> placeIn(const Enclosure& enclosure, bool rectangular,
                                  const std::vector<Vector3>& points, const EvenCloud& even,
                                  const Rotation& turned_from_cloud) {
  const Eigen::AlignedBox2d plan = planBox(enclosure.outline);
  std::vector<Vector3> own = pointsAbove(plan, points, kSearch.margin_m);
  const Vector3 middle =
      lifted(plan.center(), median(coordinates(pointsAbove(plan, even.points, kFaceReach), 2)));
  const Rotation straightening =
      levelling(rectangular ? axisOfFaces(even.points, enclosure.outline) : Vector3::UnitZ());
  const Pose straight_from_turned = Pose{straightening} * Pose{Rotation::Identity(), -middle};
  for (Vector3& point : own) point = straight_from_turned * point;

  const Eigen::AlignedBox2d centred(-plan.sizes() / 2, plan.sizes() / 2);
  const EvenCloud own_even(own);
  const ShaftExtent extent = measureExtent(own, own_even, centred);
  if (!isTallEnough(extent, centred, enclosure.walled_height, enclosure.least_share > kSearch.whole_share) ||
      !isEmptyInside(own_even, centred, extent))
    return std::nullopt;
  return ShaftPlace{Pose{turned_from_cloud.conjugate()} * straight_from_turned.inverse() *
                        Pose{Rotation::Identity(), {0, 0, extent.bottom}},
                    plan.sizes(),
                    extent.top - extent.bottom,
                    rectangular,
                    {mean(coordinates(own, 0)), mean(coordinates(own, 1))},
                    extent.floor_sigma,
                    extent.ceiling_sigma,
                    enclosure.walled_height,
                    enclosure.score};
}

bool overlap(const Enclosure& a, const Enclosure& b) {
  return planBox(a.outline).intersection(planBox(b.outline)).sizes().minCoeff() > kSearch.least_overlap_m;
}

/// In a bank of lifts, the bay beside the best may be nearly as good and hold more points, as the one with
/// the scanner does. It then goes first.
void preferScannedBay(std::vector<Enclosure>& candidates, const std::vector<Vector3>& points) {
  const auto density = [&](const Enclosure& enclosure) {
    const Eigen::AlignedBox2d box = planBox(enclosure.outline);
    return static_cast<double>(pointsAbove(box, points, kFaceReach).size()) / box.sizes().sum();
  };
  const Enclosure best = candidates.front();
  const auto scanned = std::ranges::find_if(candidates, [&](const Enclosure& other) {
    const Vector2 shared = planBox(best.outline).intersection(planBox(other.outline)).sizes();
    return other.score > kScannedBay.least_score_ratio * best.score &&
           std::abs(shared.minCoeff()) < kScannedBay.thickest_divider_m &&
           shared.maxCoeff() > kScannedBay.least_shared_side_m &&
           density(other) > kScannedBay.least_density_ratio * density(best);
  });
  if (scanned == candidates.end()) return;
  scanned->score = best.score;
  std::rotate(candidates.begin(), scanned, scanned + 1);
}

std::optional<ShaftPlace> placeOfOtherShape(const std::vector<Vector3>& points, const EvenCloud& even,
                                            const Rotation& turned_from_cloud) {
  Eigen::AlignedBox2d plan;
  for (const Vector3& point : even.upright(kSearch.rim_height_share)) plan.extend(point.head<2>());
  if (plan.sizes().minCoeff() < kSearch.narrowest_m || plan.sizes().maxCoeff() > kWidestShaft)
    return std::nullopt;
  const double height = heightClosedAllRound(even, plan);
  return placeIn({{{{plan.min().y(), plan.max().y(), plan.min().x(), plan.max().x()}}}, height, height},
                 false, points, even, turned_from_cloud);
}

/// Those that are not in `known` already.
std::vector<ShaftPlace> shaftsAmong(std::vector<Enclosure> candidates, const std::vector<Vector3>& points,
                                    const EvenCloud& even, const Rotation& turned_from_cloud,
                                    const std::vector<ShaftPlace>& known) {
  preferScannedBay(candidates, points);
  std::vector<ShaftPlace> places;
  // A space that is no shaft is not tried again with some furniture for a wall.
  std::vector<Enclosure> tried;
  for (const Enclosure& candidate : candidates) {
    if (std::ranges::any_of(tried, [&](const Enclosure& other) { return overlap(candidate, other); }))
      continue;
    tried.push_back(candidate);
    const bool is_known = std::ranges::any_of(known, [&](const ShaftPlace& place) {
      return planBox(candidate.outline).exteriorDistance((turned_from_cloud * place.middle()).head<2>()) <
             place.size.minCoeff() / 2;
    });
    if (is_known || !isTallEnough({0, candidate.walled_height}, planBox(candidate.outline),
                                  candidate.walled_height, true))
      continue;
    if (const auto place = placeIn(candidate, true, points, even, turned_from_cloud))
      places.push_back(*place);
  }
  return places;
}

}  // namespace

std::vector<ShaftPlace> searchForShafts(std::vector<Vector3> cloud) {
  std::erase_if(cloud, [](const Vector3& point) {
    return point.head<2>().norm() >=
               EvenCloud::kFarthestFromMiddle + std::abs(point.z()) / kSearch.height_per_drift ||
           std::abs(point.z()) > kSearch.highest_m;
  });
  const Rotation upright_from_cloud = levelling(wallsAxis(cloud));
  const std::vector<Vector3> walls =
      EvenCloud(turnedBy(upright_from_cloud, cloud)).upright(kSearch.wall_height_share);
  if (walls.size() < kSearch.fewest_wall_points) return {};
  std::vector<ShaftPlace> places;
  bool is_first = true;
  for (const double turn : sharpestTurns(evenChoice(walls, kSearch.points_for_turns))) {
    const Rotation turned_from_cloud = aboutVertical(-turn) * upright_from_cloud;
    const std::vector<Vector3> points = turnedBy(turned_from_cloud, cloud);
    const EvenCloud even(points);
    const bool may_be_round = std::exchange(is_first, false);
    if (std::vector<Enclosure> candidates = findEnclosures(even); !candidates.empty()) {
      std::ranges::copy(shaftsAmong(std::move(candidates), points, even, turned_from_cloud, places),
                        std::back_inserter(places));
    } else if (const auto other =
                   may_be_round ? placeOfOtherShape(points, even, turned_from_cloud) : std::nullopt) {
      places.push_back(*other);
    }
  }
  std::ranges::stable_sort(places, std::greater(), &ShaftPlace::score);
  return places;
}

}  // namespace plumbline
