#include "core/rooms/cart/loop_closing.h"

#include "core/foundation/base/error.h"
#include "core/rooms/cart/loop_search.h"

namespace plumbline {
namespace {

struct MotionBound {
  double distance_m = 0;
  double angle = 0;

  [[nodiscard]] bool holds(const PlanPose& motion) const { return motion.within(distance_m, angle); }
};

struct ClosingOptions {
  std::size_t search_every = 4;  ///< keyframes
  std::size_t longest_wait = 60;

  // Of the correction that a loop asks for.
  MotionBound negligible{0.1, kDegree};
  MotionBound small{0.3, 3 * kDegree};      ///< one loop is enough
  MotionBound moderate{1.5, 10 * kDegree};  ///< two must agree
  std::size_t witnesses_beyond = 4;
  MotionBound agreement{0.4, 2.5 * kDegree};

  int iterations_per_loop = 4;
  int iterations = 10;
  double holding_sigmas = 5;
};
constexpr ClosingOptions kClosing;

void adjustGraph(PoseGraph& graph, int iterations) {
  if (graph.optimise(iterations) == Convergence::kFailed)
    throw Error(Text::tr("the measurements do not determine the rig's path"));
}

/// Buildings repeat themselves, so a loop that would move the path waits until others agree with it.
class LoopGate {
 public:
  explicit LoopGate(PoseGraph& graph) : graph_(graph) {}

  void consider(const PoseLink& loop) {
    std::erase_if(waiting_, [&](const PoseLink& old) { return old.to + kClosing.longest_wait < loop.to; });
    const PlanPose correction = correctionAt(loop.to, loop);
    std::vector<PoseLink> agreeing{loop};
    for (const PoseLink& old : waiting_) {
      if (old.to != loop.to && kClosing.agreement.holds(correctionAt(loop.to, old).inverse() * correction))
        agreeing.push_back(old);
    }
    if (agreeing.size() < witnessesFor(correction)) {
      waiting_.push_back(loop);
      return;
    }

    // They are trusted until the path has followed them. Doubted at once, they would be taken for outliers.
    graph_.links.insert(graph_.links.end(), agreeing.begin(), agreeing.end());
    if (!kClosing.negligible.holds(correction)) {
      adjustGraph(graph_, kClosing.iterations_per_loop);
      waiting_.clear();
    }
    for (PoseLink& added : std::span(graph_.links).last(agreeing.size())) added.doubtful = true;
  }

 private:
  static std::size_t witnessesFor(const PlanPose& correction) {
    if (kClosing.small.holds(correction)) return 1;
    return kClosing.moderate.holds(correction) ? 2 : kClosing.witnesses_beyond;
  }

  /// How `pose` would move, in its own frame, if the end of the path were shifted until the loop holds.
  [[nodiscard]] PlanPose correctionAt(std::size_t pose, const PoseLink& loop) const {
    const std::vector<PlanPose>& poses = graph_.poses;
    const PlanPose in_map = poses[loop.from] * loop.from_from_to.pose * poses[loop.to].inverse();
    return poses[pose].inverse() * in_map * poses[pose];
  }

  PoseGraph& graph_;
  std::vector<PoseLink> waiting_;
};

}  // namespace

ClosedPath closeLoops(const std::vector<Keyframe>& keyframes, const Progress& progress) {
  PoseGraph graph;
  const LoopSearch search(keyframes, graph);
  LoopGate gate(graph);

  graph.poses.emplace_back();
  for (std::size_t now = 1; now < keyframes.size(); ++now) {
    progress.part(0, 0.6).report(now, keyframes.size());
    const PlanPose step = keyframes[now - 1].tracked.inverse() * keyframes[now].tracked;
    graph.poses.push_back(graph.poses.back() * step);
    graph.links.push_back({now - 1, now, {step, keyframes[now].step_covariance.inverse()}});
    const bool search_is_due = now % kClosing.search_every == 0 || now + 1 == keyframes.size();
    if (now <= kSameVisit || !search_is_due) continue;
    for (const PoseLink& loop : search.loopsToNewest()) gate.consider(loop);
  }
  adjustGraph(graph, kClosing.iterations);

  const std::vector<PoseLink> ties = search.tiesBetweenVisits(progress.part(0.6, 0.9));
  graph.links.insert(graph.links.end(), ties.begin(), ties.end());
  adjustGraph(graph, kClosing.iterations);

  progress.throwIfCancelled();
  for (std::size_t i = 0; i < keyframes.size(); ++i) graph.addSightings(i, keyframes[i].lines);
  adjustGraph(graph, kClosing.iterations);

  const auto is_loop_that_holds = [&](const PoseLink& link) {
    return link.doubtful && graph.mahalanobisDistanceOf(link) < kClosing.holding_sigmas;
  };
  return {graph.poses, static_cast<std::size_t>(std::ranges::count_if(graph.links, is_loop_that_holds))};
}

}  // namespace plumbline
