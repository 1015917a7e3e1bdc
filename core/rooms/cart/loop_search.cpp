#include "core/rooms/cart/loop_search.h"

#include "core/estimation/point_clouds/thinning.h"
#include "core/estimation/registration/place_search.h"
#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/parallel.h"

namespace plumbline {
namespace {

struct LoopOptions {
  double shortest_loop_m = 10;  ///< poses on a shorter chain are tied well enough
  double long_loop_m = 50;
  double near_place_m = 3;

  std::size_t map_keyframes = 20;  ///< on each side of the earlier pose
  double map_keyframes_per_m = 3;  ///< of the search window
  std::size_t query_keyframes = 12;
  double query_keyframes_per_m = 2;
  double query_spacing_m = 0.15;

  double least_score = 0.5;
  double least_overlap = 0.4;
  double information_discount = 4;  ///< the query's keyframes share their errors
};
constexpr LoopOptions kLoops;

struct TieOptions {
  std::size_t group = 8;  ///< keyframes that share one map
  double near_place_m = 1.5;
  double prior_information = 25;
  double least_overlap = 0.5;
  double greatest_shift_m = 0.4;
  double greatest_turn = 5 * kDegree;
  std::size_t most_per_group = 40;
};
constexpr TieOptions kTies;

/// An error that grows along a chain of links.
struct DriftGrowth {
  double first = 0;
  double per_metre = 0;
  double most = 0;

  [[nodiscard]] double after(double chain) const { return std::min(first + per_metre * chain, most); }
};
constexpr DriftGrowth kPlaceDrift{.first = 0.4, .per_metre = 0.04, .most = 16};
constexpr DriftGrowth kHeadingDriftDegrees{.first = 4, .per_metre = 0.1, .most = 30};

SearchWindow driftAfter(double chain) {
  return {{}, kPlaceDrift.after(chain), kHeadingDriftDegrees.after(chain) * kDegree};
}

/// However many points agree, no match is taken to be better than these.
constexpr double kLeastLinkSigma = 0.01;
constexpr double kLeastLinkTurnSigma = 0.15 * kDegree;

PlanEstimate asLink(const PlanMatch& match) {
  const Vector3 least(square(kLeastLinkSigma), square(kLeastLinkSigma), square(kLeastLinkTurnSigma));
  return {match.pose, (match.information.inverse() + Eigen::Matrix3d(least.asDiagonal())).inverse()};
}

}  // namespace

/// The keyframes from `before` ahead of `middle` up to `last`, in its frame.
std::vector<Vector2> LoopSearch::pointsAround(std::size_t middle, std::size_t before,
                                              std::size_t last) const {
  std::vector<Vector2> points;
  for (std::size_t i = middle - std::min(middle, before); i <= last; ++i)
    addPlaced(points, keyframes_[i].points, between(middle, i));
  return points;
}

std::optional<std::size_t> LoopSearch::nearestEarlier(std::size_t now, const std::vector<double>& chains,
                                                      ChainRange range) const {
  std::optional<std::size_t> nearest;
  double least = INFINITY;
  for (std::size_t i = 0; i + kSameVisit < now; ++i) {
    const double distance = (graph_.poses[i].place - graph_.poses[now].place).norm();
    const bool goes_round = chains[i] >= std::max(range.shortest, 2 * distance) && chains[i] < range.longest;
    const bool within_drift = distance <= kLoops.near_place_m + driftAfter(chains[i]).distance;
    if (!goes_round || !within_drift || distance > least) continue;
    nearest = i;
    least = distance;
  }
  return nearest;
}

std::optional<PoseLink> LoopSearch::findLoop(std::size_t earlier, std::size_t now, double chain) const {
  SearchWindow window = driftAfter(chain);
  window.centre = between(earlier, now);
  // The wider the search, the more of the scene it takes to tell places apart.
  const std::size_t map_keyframes =
      kLoops.map_keyframes + static_cast<std::size_t>(kLoops.map_keyframes_per_m * window.distance);
  const std::size_t query_keyframes =
      kLoops.query_keyframes + static_cast<std::size_t>(kLoops.query_keyframes_per_m * window.distance);
  const std::vector<Vector2> map =
      pointsAround(earlier, map_keyframes, std::min(earlier + map_keyframes, now - kSameVisit));
  const std::vector<Vector2> query = pointsAround(now, query_keyframes, now);

  const std::optional<FoundPlace> found = searchForPlace(map, query, window, kLoops.least_score);
  if (!found || !found->unique) return std::nullopt;
  PlanMatch match = LocalMap(map).match(thinnedToSquares(query, kLoops.query_spacing_m), found->pose, {});
  if (match.overlap < kLoops.least_overlap) return std::nullopt;
  match.information /= kLoops.information_discount;
  return PoseLink{earlier, now, asLink(match)};
}

std::vector<PoseLink> LoopSearch::loopsToNewest() const {
  constexpr std::array kRanges{ChainRange{kLoops.shortest_loop_m, kLoops.long_loop_m},
                               ChainRange{kLoops.long_loop_m, INFINITY}};
  const std::size_t now = graph_.poses.size() - 1;
  const std::vector<double> chains = graph_.chainLengthsFrom(now);
  std::array<std::optional<PoseLink>, kRanges.size()> found;
  parallelFor(kRanges.size(), [&](std::size_t i) {
    if (const auto earlier = nearestEarlier(now, chains, kRanges[i]))
      found[i] = findLoop(*earlier, now, chains[*earlier]);
  });
  std::vector<PoseLink> loops;
  for (const std::optional<PoseLink>& loop : found) {
    if (loop) loops.push_back(*loop);
  }
  return loops;
}

std::vector<PoseLink> LoopSearch::tiesTo(std::size_t middle) const {
  std::vector<PoseLink> ties;
  std::optional<LocalMap> map;
  for (std::size_t i = middle + kSameVisit; i < keyframes_.size(); ++i) {
    const PlanPose expected = between(middle, i);
    if (expected.place.norm() > kTies.near_place_m) continue;
    if (!map) map.emplace(pointsAround(middle, kTies.group, middle + kTies.group));
    const PlanEstimate prior{expected, Eigen::Matrix3d::Identity() * kTies.prior_information};
    const PlanMatch match = map->match(keyframes_[i].points, expected, prior);
    const bool stays_near =
        (expected.inverse() * match.pose).within(kTies.greatest_shift_m, kTies.greatest_turn);
    if (match.overlap > kTies.least_overlap && stays_near) ties.push_back({middle, i, asLink(match), true});
  }
  return evenChoice(std::move(ties), kTies.most_per_group);
}

std::vector<PoseLink> LoopSearch::tiesBetweenVisits(const Progress& progress) const {
  std::vector<std::vector<PoseLink>> by_group(chunkCount(keyframes_.size(), kTies.group));
  parallelFor(by_group.size(), progress,
              [&](std::size_t group) { by_group[group] = tiesTo(group * kTies.group); });
  std::vector<PoseLink> ties;
  for (const std::vector<PoseLink>& some : by_group) ties.insert(ties.end(), some.begin(), some.end());
  return ties;
}

}  // namespace plumbline
