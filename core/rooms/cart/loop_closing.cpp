#include "core/rooms/cart/loop_closing.h"

#include <algorithm>

#include "core/estimation/registration/place_search.h"
#include "core/foundation/base/even_choice.h"
#include "core/foundation/base/parallel.h"
#include "core/rooms/cart/pose_graph.h"

namespace plumbline {
namespace {
/// Nearer keyframes were in the tracker's own map.
constexpr std::size_t kSameVisit = 45;
constexpr std::size_t kQueryKeyframes = 12;
constexpr std::size_t kSearchEvery = 4;
constexpr double kLeastLoopScore = 0.5;
constexpr double kNearPlace = 3;
constexpr double kAlreadyTied = 10;

/// How far a pose may have drifted from another, along a chain of this length.
SearchWindow driftAfter(double chain) {
  return {{}, std::min(0.4 + 0.04 * chain, 16.0), std::min(4 + 0.1 * chain, 30.0) * kDegree};
}

PlanEstimate asLink(const PlanMatch& match) {
  const Vector3 floor(square(0.01), square(0.01), square(0.15 * kDegree));
  return {match.pose, (match.information.inverse() + Eigen::Matrix3d(floor.asDiagonal())).inverse()};
}

class LoopCloser {
 public:
  explicit LoopCloser(const std::vector<Keyframe>& keyframes) : keyframes_(keyframes) {}

  void advance() {
    const std::size_t now = graph_.poses.size();
    if (now == 0) return graph_.poses.emplace_back(), void();
    const PlanPose step = keyframes_[now - 1].tracked.inverse() * keyframes_[now].tracked;
    graph_.poses.push_back(graph_.poses.back() * step);
    graph_.links.push_back({now - 1, now, {step, keyframes_[now].step_covariance.inverse()}});
    if (now <= kSameVisit || (now % kSearchEvery != 0 && now + 1 < keyframes_.size())) return;
    const std::vector<double> chains = graph_.chainLengthsFrom(now);
    const std::array ranges{std::pair(kAlreadyTied, 5 * kAlreadyTied), std::pair(5 * kAlreadyTied, 1e9)};
    std::array<std::optional<PoseLink>, 2> found;
    parallelFor(found.size(), [&](std::size_t i) {
      if (const auto earlier = nearestEarlier(now, chains, ranges[i]))
        found[i] = findLink(*earlier, now, chains[*earlier]);
    });
    for (const std::optional<PoseLink>& link : found) {
      if (link) consider(*link);
    }
  }

  /// Once the loops are closed, each keyframe is matched on its own against every other visit to its place.
  void tieVisits(const Progress& progress) {
    graph_.optimise(10);
    std::vector<std::vector<PoseLink>> ties(keyframes_.size() / kTieGroup + 1);
    parallelFor(ties.size(), progress, [&](std::size_t group) { ties[group] = tiesTo(group * kTieGroup); });
    for (const std::vector<PoseLink>& links : ties)
      graph_.links.insert(graph_.links.end(), links.begin(), links.end());
    graph_.optimise(10);
  }

  ClosedPath finish() {
    for (std::size_t i = 0; i < keyframes_.size(); ++i) graph_.addSightings(i, keyframes_[i].lines);
    graph_.optimise(8);
    return {graph_.poses,
            static_cast<std::size_t>(std::ranges::count_if(graph_.links, [&](const PoseLink& link) {
              return link.doubtful && graph_.misfitOf(link) < 5;
            }))};
  }

 private:
  static constexpr std::size_t kTieGroup = 8;

  [[nodiscard]] PlanPose between(std::size_t from, std::size_t to) const {
    return graph_.poses[from].inverse() * graph_.poses[to];
  }

  /// The keyframes from `before` ahead of `middle` up to `last`, in its frame.
  [[nodiscard]] std::vector<Vector2> pointsAround(std::size_t middle, std::size_t before,
                                                  std::size_t last) const {
    std::vector<Vector2> points;
    for (std::size_t i = middle - std::min(middle, before); i <= last; ++i)
      addPlaced(points, keyframes_[i].points, between(middle, i));
    return points;
  }

  [[nodiscard]] std::optional<std::size_t> nearestEarlier(
      std::size_t now, const std::vector<double>& chains,
      const std::pair<double, double>& chain_range) const {
    std::optional<std::size_t> nearest;
    double least = INFINITY;
    for (std::size_t i = 0; i + kSameVisit < now; ++i) {
      const double distance = (graph_.poses[i].place - graph_.poses[now].place).norm();
      if (chains[i] < std::max(chain_range.first, 2 * distance) || chains[i] >= chain_range.second ||
          distance > std::min(least, kNearPlace + driftAfter(chains[i]).distance))
        continue;
      nearest = i;
      least = distance;
    }
    return nearest;
  }

  [[nodiscard]] std::optional<PoseLink> findLink(std::size_t earlier, std::size_t now, double chain) const {
    SearchWindow window = driftAfter(chain);
    window.centre = between(earlier, now);
    const std::size_t around = 20 + static_cast<std::size_t>(3 * window.distance);
    const std::vector<Vector2> map =
        pointsAround(earlier, around, std::min(earlier + around, now - kSameVisit));
    const std::vector<Vector2> query =
        pointsAround(now, kQueryKeyframes + static_cast<std::size_t>(2 * window.distance), now);
    const std::optional<FoundPlace> found = searchForPlace(map, query, window, kLeastLoopScore);
    if (!found || !found->unique) return std::nullopt;
    PlanMatch match = LocalMap(map).match(thinnedInPlan(query, 0.15), found->pose, {});
    if (match.overlap < 0.4) return std::nullopt;
    match.information /= 4;
    return PoseLink{earlier, now, asLink(match)};
  }

  /// What would have to move the later pose, in the map's frame, for the link to hold.
  [[nodiscard]] PlanPose correctionFor(const PoseLink& link) const {
    return graph_.poses[link.from] * link.from_from_to.pose * graph_.poses[link.to].inverse();
  }

  /// A link that would move the path waits until others agree, because buildings repeat themselves.
  void consider(const PoseLink& link) {
    const PlanPose& here = graph_.poses[link.to];
    const PlanPose shift = here.inverse() * correctionFor(link) * here;
    std::erase_if(waiting_, [&](const PoseLink& old) { return old.to + 60 < link.to; });
    std::vector<PoseLink> agreeing{link};
    std::ranges::copy_if(waiting_, std::back_inserter(agreeing), [&](const PoseLink& old) {
      return old.to != link.to &&
             ((correctionFor(old) * here).inverse() * here * shift).within(0.4, 2.5 * kDegree);
    });
    const std::size_t needed = shift.within(0.3, 3 * kDegree) ? 1 : shift.within(1.5, 10 * kDegree) ? 2 : 4;
    if (agreeing.size() < needed) return waiting_.push_back(link);
    graph_.links.insert(graph_.links.end(), agreeing.begin(), agreeing.end());
    if (!shift.within(0.1, kDegree)) {
      graph_.optimise(4);
      waiting_.clear();
    }
    for (PoseLink& added : std::span(graph_.links).last(agreeing.size())) added.doubtful = true;
  }

  [[nodiscard]] std::vector<PoseLink> tiesTo(std::size_t middle) const {
    std::vector<PoseLink> ties;
    if (middle >= keyframes_.size()) return ties;
    std::optional<LocalMap> map;
    for (std::size_t i = 0; i < keyframes_.size(); ++i) {
      if (i < middle + kSameVisit || (graph_.poses[i].place - graph_.poses[middle].place).norm() > 1.5)
        continue;
      if (!map)
        map.emplace(pointsAround(middle, kTieGroup, std::min(middle + kTieGroup, keyframes_.size() - 1)));
      const PlanPose expected = between(middle, i);
      const PlanMatch match =
          map->match(keyframes_[i].points, expected, {expected, Eigen::Matrix3d::Identity() * 25});
      if (match.overlap > 0.5 && (expected.inverse() * match.pose).within(0.4, 5 * kDegree))
        ties.push_back({middle, i, asLink(match), true});
    }
    return evenChoice(std::move(ties), 40);
  }

  const std::vector<Keyframe>& keyframes_;
  PoseGraph graph_;
  std::vector<PoseLink> waiting_;
};
}  // namespace

ClosedPath closeLoops(const std::vector<Keyframe>& keyframes, const Progress& progress) {
  LoopCloser closer(keyframes);
  for (std::size_t i = 0; i < keyframes.size(); ++i) {
    progress.part(0, 0.6).report(i, keyframes.size());
    closer.advance();
  }
  closer.tieVisits(progress.part(0.6, 0.9));
  return closer.finish();
}

}  // namespace plumbline
