#include "core/mapping/shaft_search.h"

#include <opencv2/core.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <unordered_set>

#include "core/base/even_choice.h"
#include "core/base/statistics.h"
#include "core/base/units.h"
#include "core/mapping/cloud.h"
#include "core/mapping/wall_section.h"

namespace plumbline {
namespace {

constexpr double kPlanCell = 0.05;
constexpr double kStorySlice = 0.25;
constexpr double kFarthestFromMiddle = 30;
constexpr double kFaceReach = 0.06;
/// Near a corner, the other wall would count as this one.
constexpr double kCornerReach = 0.2;
constexpr double kWidestShaft = 12;
constexpr std::size_t kMostFaces = 12;

int cellAt(double place) {
  return static_cast<int>((place + kFarthestFromMiddle) / kPlanCell);
}
constexpr int kPlanCells = static_cast<int>(2 * kFarthestFromMiddle / kPlanCell) + 1;

/// The cloud with one point left in each small box, so that density no longer matters.
struct EvenCloud {
  std::vector<Vector3> points;
  cv::Mat_<int> slices_by_cell =
      cv::Mat_<int>(kPlanCells, kPlanCells, 0);  ///< at how many heights something is there

  explicit EvenCloud(const std::vector<Vector3>& all) {
    std::unordered_set<std::int64_t> taken;
    for (const Vector3& point : all) {
      if (point.head<2>().cwiseAbs().maxCoeff() >= kFarthestFromMiddle) continue;
      const std::int64_t key =
          (std::lround(point.z() / kStorySlice) * kPlanCells + cellAt(point.y())) * kPlanCells +
          cellAt(point.x());
      if (!taken.insert(key).second) continue;
      points.push_back(point);
      ++slices_by_cell(cellAt(point.y()), cellAt(point.x()));
    }
  }

  /// Those above the places in plan that are filled at many heights, as only walls are.
  [[nodiscard]] std::vector<Vector3> upright(double share) const {
    double most = 0;
    cv::minMaxLoc(slices_by_cell, nullptr, &most);
    std::vector<Vector3> kept;
    std::ranges::copy_if(points, std::back_inserter(kept), [&](const Vector3& point) {
      return slices_by_cell(cellAt(point.y()), cellAt(point.x())) >= share * most;
    });
    return kept;
  }
};

std::vector<double> coordinates(const std::vector<Vector3>& points, int axis) {
  std::vector<double> values(points.size());
  std::ranges::transform(points, values.begin(), [&](const Vector3& point) { return point[axis]; });
  return values;
}

/// The turn under which the points crowd most on lines along the axes.
double sharpestTurn(const std::vector<Vector3>& points) {
  const auto sharpness = [&](double angle) {
    const Eigen::Matrix2d turn = Eigen::Rotation2Dd(-angle).toRotationMatrix();
    Eigen::ArrayX2d counts = Eigen::ArrayX2d::Zero(Eigen::Index{2} * kPlanCells, 2);
    for (const Vector3& point : points) {
      const Vector2 place = turn * point.head<2>() / kPlanCell + Vector2::Constant(kPlanCells);
      for (const int axis : {0, 1}) {
        const auto cell = static_cast<int>(place[axis]);
        counts(cell, axis) += cell + 1 - place[axis];
        counts(cell + 1, axis) += place[axis] - cell;
      }
    }
    return (counts.topRows(counts.rows() - 1) + counts.bottomRows(counts.rows() - 1)).square().sum();
  };
  std::pair<double, double> best{0, 0};
  for (int step = -90; step < 90; ++step)
    best = std::max(best, {sharpness(step * kDegree / 2), step * kDegree / 2});
  return best.second;
}

/// A plane that may be a wall, and at how many heights each stretch of it is there.
struct UprightFace {
  double position = 0;
  std::vector<double> running_total{};

  [[nodiscard]] double heightsBetween(double from, double to) const {
    return (running_total[cellAt(to) / 2] - running_total[cellAt(from) / 2]) /
           std::max(1, cellAt(to) / 2 - cellAt(from) / 2);
  }
};

std::vector<UprightFace> uprightFaces(const EvenCloud& cloud, int axis) {
  std::vector<double> places = coordinates(cloud.upright(0.04), axis);
  std::ranges::sort(places);
  std::vector<UprightFace> faces;
  while (faces.size() < kMostFaces && !places.empty()) {
    std::pair<std::size_t, double> densest{0, 0};
    for (std::size_t first = 0, end = 0; first < places.size(); ++first) {
      while (end < places.size() && places[end] < places[first] + kPlanCell) ++end;
      densest = std::max(densest, {end - first, places[(first + end) / 2]});
    }
    UprightFace& face = faces.emplace_back(densest.second, std::vector<double>(kPlanCells / 2 + 2));
    std::erase_if(places, [&](double place) { return std::abs(place - face.position) < 1.5 * kFaceReach; });
    std::unordered_set<std::int64_t> taken;
    for (const Vector3& point : cloud.points) {
      const int stretch = cellAt(point[1 - axis]) / 2;
      if (std::abs(point[axis] - face.position) < kFaceReach &&
          taken.insert(std::lround(point.z() / kStorySlice) * kPlanCells + stretch).second)
        ++face.running_total[stretch + 1];
    }
    std::partial_sum(face.running_total.begin(), face.running_total.end(), face.running_total.begin());
  }
  std::ranges::sort(faces, {}, &UprightFace::position);
  return faces;
}

/// How much of the height is enclosed, less what stands inside. Doors, or one open side, are allowed for.
double enclosure(const PerWall<const UprightFace*>& faces, const cv::Mat_<int>& filled_sums, double slices) {
  Outline outline;
  for (const Wall wall : kWalls) outline[wall] = faces[wall]->position;
  if (std::min(outline.size(0), outline.size(1)) < 0.6 ||
      std::max(outline.size(0), outline.size(1)) > kWidestShaft)
    return 0;
  std::vector<double> shares;
  for (const Wall wall : kWalls) {
    const int along = alongAxis(wall);
    const double first_half =
        faces[wall]->heightsBetween(outline[lowWall(along)] + kCornerReach, outline.centre(along));
    const double second_half =
        faces[wall]->heightsBetween(outline.centre(along), outline[highWall(along)] - kCornerReach / 2);
    // A column's face lies at one end only.
    shares.push_back(std::min((first_half + second_half) / 2, 3 * std::min(first_half, second_half)) /
                     slices);
  }
  std::ranges::sort(shares);
  if (shares[0] < 0.04 || shares[1] < 0.22 || shares[2] < 0.5) return 0;
  const auto sum = [&](Wall side, Wall end) {
    return filled_sums(cellAt(outline[end] + 0.1 * inwardSign(end)),
                       cellAt(outline[side] + 0.1 * inwardSign(side)));
  };
  const double inside = sum(Wall::kRight, Wall::kBack) - sum(Wall::kLeft, Wall::kBack) -
                        sum(Wall::kRight, Wall::kFront) + sum(Wall::kLeft, Wall::kFront);
  // In units of one more wall right across the inside.
  const double clutter = inside / (slices * std::min(outline.size(0), outline.size(1)) / kPlanCell);
  const double open_side = shares[0] < 0.22 ? 0.65 : 1;
  return open_side * mean(shares) * std::exp(-clutter / 3);
}

Eigen::AlignedBox2d planBox(const Outline& outline) {
  return {Vector2(outline[Wall::kLeft], outline[Wall::kFront]),
          Vector2(outline[Wall::kRight], outline[Wall::kBack])};
}

using ScoredOutline = std::pair<double, Outline>;

/// The best, unless the bay beside it in a bank is nearly as good and holds more points, as the one with the
/// scanner does.
Outline scannedBay(std::vector<ScoredOutline> candidates, const std::vector<Vector3>& points) {
  std::ranges::stable_sort(candidates, std::greater(), &ScoredOutline::first);
  const auto density = [&](const Outline& outline) {
    const Eigen::AlignedBox2d box = planBox(outline);
    return static_cast<double>(std::ranges::count_if(
               points,
               [&](const Vector3& point) { return box.exteriorDistance(point.head<2>()) < kFaceReach; })) /
           box.sizes().sum();
  };
  const auto& [best_score, best] = candidates.front();
  for (const auto& [score, outline] : candidates) {
    const Vector2 shared = planBox(best).intersection(planBox(outline)).sizes();
    if (score > 0.6 * best_score && std::abs(shared.minCoeff()) < 0.4 && shared.maxCoeff() > 0.6 &&
        density(outline) > 1.5 * density(best))
      return outline;
  }
  return best;
}

std::optional<Outline> bestRectangle(const EvenCloud& cloud, const std::vector<Vector3>& points,
                                     double slices) {
  cv::Mat_<int> sums(kPlanCells + 1, kPlanCells + 1, 0);
  for (int row = 0; row < kPlanCells; ++row) {
    for (int column = 0; column < kPlanCells; ++column)
      sums(row + 1, column + 1) = cloud.slices_by_cell(row, column) + sums(row, column + 1) +
                                  sums(row + 1, column) - sums(row, column);
  }
  const std::vector<UprightFace> sides = uprightFaces(cloud, 0);
  const std::vector<UprightFace> ends = uprightFaces(cloud, 1);
  std::vector<ScoredOutline> candidates;
  for (const UprightFace& left : sides) {
    for (const UprightFace& right : sides) {
      for (const UprightFace& front : ends) {
        for (const UprightFace& back : ends) {
          const double score = enclosure({{&front, &back, &left, &right}}, sums, slices);
          if (score > 0)
            candidates.emplace_back(
                score, Outline{{{front.position, back.position, left.position, right.position}}});
        }
      }
    }
  }
  return candidates.empty() ? std::nullopt : std::optional(scannedBay(std::move(candidates), points));
}

/// The outermost level plane that covers much of the inside, looking up from below or, with `sign` -1, down.
std::optional<double> levelPlaneNear(const std::vector<Vector3>& points, const Eigen::AlignedBox2d& inside,
                                     double end_of_walls, double sign) {
  std::map<long, std::vector<Vector3>> layers;
  for (const Vector3& point : points) {
    if (!inside.contains(point.head<2>()) || std::abs(point.z() - end_of_walls) > 0.6) continue;
    for (const long layer : {0, 1}) layers[std::lround(sign * point.z() / 0.03) + layer].push_back(point);
  }
  for (const auto& [layer, members] : layers) {
    std::set<std::pair<int, int>> squares;
    for (const Vector3& point : members) {
      const Vector2 share = (point.head<2>() - inside.min()).cwiseQuotient(inside.sizes());
      squares.emplace(5 * share.x(), 5 * share.y());
    }
    if (squares.size() < 10) continue;
    const double rough = median(coordinates(members, 2));
    std::vector<double> heights;
    for (const Vector3& point : points) {
      if (inside.contains(point.head<2>()) && std::abs(point.z() - rough) < 0.04)
        heights.push_back(point.z());
    }
    return median(std::move(heights));
  }
  return std::nullopt;
}

/// Sets the rest of a place whose plan is known. False if it is too squat for a shaft.
bool measureUpwards(ShaftPlace& place, const std::vector<Vector3>& points, const EvenCloud& even) {
  const auto within = [&](const std::vector<Vector3>& some, double margin) {
    std::vector<Vector3> kept;
    std::ranges::copy_if(some, std::back_inserter(kept), [&](const Vector3& point) {
      return place.plan.exteriorDistance(point.head<2>()) < margin;
    });
    return kept;
  };
  const std::vector<double> heights = coordinates(within(even.points, kFaceReach), 2);
  const Eigen::AlignedBox2d inside(place.plan.min() + 0.15 * place.plan.sizes(),
                                   place.plan.max() - 0.15 * place.plan.sizes());
  const double low = quantile(heights, 0.001) - kStorySlice / 2;
  const double high = quantile(heights, 0.999) + kStorySlice / 2;
  const std::optional<double> floor = levelPlaneNear(points, inside, low, 1);
  const std::optional<double> ceiling = levelPlaneNear(points, inside, high, -1);
  std::vector<Vector3> near = within(points, kFaceReach);
  std::erase_if(near, [&](const Vector3& point) {
    return point.z() < low - kStorySlice || point.z() > high + kStorySlice;
  });
  place = {place.walls,
           place.plan,
           {mean(coordinates(near, 0)), mean(coordinates(near, 1))},
           floor.value_or(quantile(coordinates(near, 2), 2e-4)),
           ceiling.value_or(quantile(coordinates(near, 2), 1 - 2e-4)),
           floor.has_value(),
           ceiling.has_value()};
  const double height = place.top - place.bottom;
  return height > std::max(2.5, 1.3 * place.plan.sizes().minCoeff()) && height < 1000 &&
         place.plan.sizes().minCoeff() > 0.5 && place.plan.sizes().maxCoeff() <= kWidestShaft;
}

}  // namespace

std::optional<ShaftPlace> searchForShaft(std::vector<Vector3> points) {
  const std::vector<Vector3> upright = EvenCloud(points).upright(0.25);
  if (upright.size() < 1000) return std::nullopt;
  const double angle = sharpestTurn(evenChoice(upright, 20'000));
  const Rotation turn = aboutVertical(-angle);
  for (Vector3& point : points) point = turn * point;
  const EvenCloud even(points);
  const std::vector<double> heights = coordinates(upright, 2);
  const std::optional<Outline> outline = bestRectangle(
      even, points, std::max(1.0, (quantile(heights, 0.99) - quantile(heights, 0.01)) / kStorySlice));
  ShaftPlace place;
  if (outline) {
    place.walls = {angle, *outline};
    place.plan = planBox(*outline);
    return measureUpwards(place, points, even) ? std::optional(place) : std::nullopt;
  }
  for (Vector3& point : points) point = turn.conjugate() * point;
  const EvenCloud unturned(points);
  for (const Vector3& point : unturned.upright(0.6)) place.plan.extend(point.head<2>());
  return measureUpwards(place, points, unturned) ? std::optional(place) : std::nullopt;
}

}  // namespace plumbline
