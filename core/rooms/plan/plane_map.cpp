#include "core/rooms/plan/plane_map.h"

#include <algorithm>

#include "core/estimation/surfaces/line_segments.h"

namespace plumbline {
namespace {

constexpr double kListCell = 3;
constexpr double kListMargin = 1.5;  ///< metres around a plane, within which it is listed

/// When a cut lies on a plane, and when it starts one.
struct AssociationOptions {
  double widest_floor_gap_m = 1;
  /// Narrower than a partition, so that the walls of two rooms stay apart.
  double widest_wall_gap_m = 0.04;
  double nearest_scanner_m = 0.15;
  double most_skew = 0.15;       ///< the sine of a cut's angle to its plane
  double corner_cosine = 0.7;    ///< between the normals of two planes that meet
  double level_slope = 0.05;     ///< a slanted lidar's cut that is flatter starts a level plane
  double wall_slope = 0.15;      ///< and one that is steeper, a wall
  double least_run_m = 0.25;     ///< in plan, of a cut that starts a wall
  double least_run_share = 0.2;  ///< of its length
  int fewest_cuts = 6;           ///< of a plane that is kept
  /// RMS, across a level plane's cuts.
  double least_level_spread_m = 0.08;
  double merge_cosine = 0.99;
};
constexpr AssociationOptions kAssociation;

/// When a weak plane is an artefact of a strong one.
struct GhostOptions {
  double least_slant = 0.6 * kDegree;
  double most_slant = 12 * kDegree;
  double most_weight_ratio = 0.2;
  double apart_if_slanted_m = 0.08;
  double apart_m = 0.025;
};
constexpr GhostOptions kGhost;

Eigen::Vector2i listCellOf(const Vector2& place) {
  return (place / kListCell).array().floor().cast<int>();
}

double gapAllowedOn(const Plane& plane) {
  return plane.isLevel() ? kAssociation.widest_floor_gap_m : kAssociation.widest_wall_gap_m;
}

/// A wall may grow up and down freely.
bool touches(const Plane& plane, const Vector3& a, const Vector3& b) {
  Eigen::AlignedBox2d box(plane.flat(a));
  box.extend(plane.flat(b));
  if (!plane.isLevel()) box.extend(Vector2(box.center().x(), plane.extent.center().y()));
  return plane.extent.exteriorDistance(box) < gapAllowedOn(plane);
}

/// Cuts that run over a small step, such as a board on a wall, make a weak plane at a slant to both.
bool isGhostOf(const Plane& strong, const Plane& weak) {
  const double cosine = strong.normal.dot(weak.normal);
  const double apart = std::abs(strong.distanceOf(weak.anchor));
  const bool slanted = cosine < std::cos(kGhost.least_slant);
  // Two walls cannot cross, however well both were seen.
  const bool crosses = slanted && strong.extent.contains(strong.flat(weak.anchor));
  return cosine > std::cos(kGhost.most_slant) &&
         (crosses || weak.moments.weight < kGhost.most_weight_ratio * strong.moments.weight) &&
         apart < (slanted ? kGhost.apart_if_slanted_m : kGhost.apart_m) &&
         touches(strong, weak.anchor, weak.anchor);
}

void refit(Plane& plane) {
  const Vector3 middle = plane.pointAt(plane.extent.center());
  plane.anchor = plane.moments.mean;
  if (!plane.isLevel()) {
    const Vector3 normal = lifted(leftOf(principalDirection(plane.moments.plan_scatter)));
    plane.normal = normal.dot(plane.normal) > 0 ? normal : -normal;
  }
  plane.extent.translate(plane.flat(middle) - plane.extent.center());
}
}  // namespace

void Moments::add(const Moments& other) {
  const Vector3 apart = other.mean - mean;
  const double share = other.weight / (weight + other.weight);
  plan_scatter += other.plan_scatter + weight * share * apart.head<2>() * apart.head<2>().transpose();
  mean += share * apart;
  weight += other.weight;
}

void Moments::add(const PlacedCut& cut) {
  for (std::size_t i = 0; i < cut.points.size(); ++i) add(Moments{cut.weights[i], cut.points[i]});
}

Vector2 Plane::flat(const Vector3& point) const {
  const Vector3 offset = point - anchor;
  return isLevel() ? offset.head<2>() : Vector2(-leftOf(normal.head<2>()).dot(offset.head<2>()), offset.z());
}

Vector3 Plane::pointAt(const Vector2& flat) const {
  return anchor + (isLevel() ? lifted(flat) : lifted(-flat.x() * leftOf(normal.head<2>()), flat.y()));
}

bool Plane::isSure() const {
  return !isLevel() || moments.plan_scatter.determinant() > square(kAssociation.least_level_spread_m) *
                                                                moments.weight * moments.plan_scatter.trace();
}

std::optional<int> PlaneMap::find(const PlacedCut& cut, double gate) const {
  const Eigen::Vector2i cell = listCellOf(cut.points[1].head<2>());
  const auto listed = by_cell_.find({cell.x(), cell.y()});
  if (listed == by_cell_.end()) return kNoPlane;
  int best = kNoPlane;
  double least = INFINITY;
  std::optional<Vector3> sure_normal;
  for (const int index : listed->second) {
    const Plane& plane = planes[index];
    const double residual =
        std::max(std::abs(plane.distanceOf(cut.points[0])), std::abs(plane.distanceOf(cut.points[2])));
    if (residual > gate || plane.distanceOf(cut.scanner) < kAssociation.nearest_scanner_m ||
        std::abs(plane.normal.dot(cut.to - cut.from)) > kAssociation.most_skew * cut.length() ||
        !touches(plane, cut.from, cut.to))
      continue;
    const bool sure = plane.isSure() && plane.cuts >= kAssociation.fewest_cuts;
    if (sure && sure_normal && sure_normal->dot(plane.normal) < kAssociation.corner_cosine)
      return std::nullopt;
    if (sure) sure_normal = plane.normal;
    if (const double rank = residual + (sure ? 0 : gate); rank < least) {
      best = index;
      least = rank;
    }
  }
  return best;
}

int PlaneMap::found(const PlacedCut& cut) {
  const Vector3 run = cut.to - cut.from;
  const double slope = std::abs(run.z()) / run.norm();
  const Vector3 to_scanner = cut.scanner - cut.points[1];
  Vector3 normal = lifted(leftOf(run.head<2>()).normalized());
  if (!cut.by_level_lidar && slope < kAssociation.level_slope) {
    normal = Vector3::UnitZ();
  } else if ((!cut.by_level_lidar && slope < kAssociation.wall_slope) ||
             run.head<2>().norm() <
                 std::max(kAssociation.least_run_m, kAssociation.least_run_share * run.norm())) {
    return kNoPlane;
  }
  if (std::abs(normal.dot(to_scanner)) < kAssociation.nearest_scanner_m) return kNoPlane;
  planes.push_back({cut.points[1], normal.dot(to_scanner) > 0 ? normal : -normal});
  return static_cast<int>(planes.size()) - 1;
}

void PlaneMap::cover(int plane, const Vector3& point) {
  Plane& grown = planes[plane];
  grown.extent.extend(grown.flat(point));
  const Eigen::AlignedBox2i before = grown.cells;
  grown.cells.extend(listCellOf(point.head<2>().array() - kListMargin))
      .extend(listCellOf(point.head<2>().array() + kListMargin));
  if (before.contains(grown.cells)) return;
  for (int x = grown.cells.min().x(); x <= grown.cells.max().x(); ++x) {
    for (int y = grown.cells.min().y(); y <= grown.cells.max().y(); ++y) {
      if (!before.contains(Eigen::Vector2i(x, y))) by_cell_[{x, y}].push_back(plane);
    }
  }
}

void PlaneMap::add(int plane, const PlacedCut& cut) {
  cover(plane, cut.from);
  cover(plane, cut.to);
  planes[plane].moments.add(cut);
  ++planes[plane].cuts;
}

/// Two planes that began apart may have grown into each other.
void PlaneMap::mergeAndPrune(double gate) {
  std::vector<Plane> old = std::exchange(planes, {});
  by_cell_.clear();
  std::erase_if(old,
                [](const Plane& plane) { return plane.cuts < kAssociation.fewest_cuts || !plane.isSure(); });
  std::ranges::stable_sort(old, std::greater(), [](const Plane& plane) { return plane.moments.weight; });
  for (const Plane& plane : old) {
    const Vector3 low = plane.pointAt(plane.extent.min());
    const Vector3 high = plane.pointAt(plane.extent.max());
    auto into = std::ranges::find_if(planes, [&](const Plane& other) {
      return other.normal.dot(plane.normal) > kAssociation.merge_cosine &&
             std::max(std::abs(other.distanceOf(low)), std::abs(other.distanceOf(high))) < gate &&
             touches(other, low, high);
    });
    if (into == planes.end() &&
        std::ranges::any_of(planes, [&](const Plane& other) { return isGhostOf(other, plane); }))
      continue;
    if (into == planes.end()) into = planes.insert(into, {plane.anchor, plane.normal});
    for (const Vector3& corner : {low, high}) cover(static_cast<int>(into - planes.begin()), corner);
    into->moments.add(plane.moments);
    into->cuts += plane.cuts;
    refit(*into);
  }
}

std::vector<int> PlaneMap::rebuild(const std::vector<PlacedCut>& cuts, double gate,
                                   const Progress& progress) {
  *this = {};
  std::vector<std::pair<double, std::size_t>> order;
  for (const PlacedCut& cut : cuts) order.emplace_back(-(cut.to - cut.from).head<2>().norm(), order.size());
  std::ranges::sort(order);
  for (const auto& [length, i] : order) {
    progress.throwIfCancelled();
    std::optional<int> plane = find(cuts[i], gate);
    if (plane == kNoPlane) plane = found(cuts[i]);
    if (plane.value_or(kNoPlane) == kNoPlane) continue;
    add(*plane, cuts[i]);
    refit(planes[*plane]);
  }
  mergeAndPrune(gate);
  mergeAndPrune(gate);
  std::vector<int> plane_of_cut;
  plane_of_cut.reserve(cuts.size());
  for (const PlacedCut& cut : cuts) plane_of_cut.push_back(find(cut, gate).value_or(kNoPlane));
  return plane_of_cut;
}

}  // namespace plumbline
