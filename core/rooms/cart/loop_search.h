#pragma once

#include "core/foundation/base/progress.h"
#include "core/rooms/cart/cart_tracker.h"
#include "core/rooms/cart/pose_graph.h"

namespace plumbline {

// Proposes links for the pose graph, by matching keyframes of different visits to a place.

/// Keyframes nearer in number than this were in the tracker's own map.
constexpr std::size_t kSameVisit = 45;

/// Reads the keyframes, and their poses as the graph has them now. Several threads may search at once.
class LoopSearch {
 public:
  LoopSearch(const std::vector<Keyframe>& keyframes, const PoseGraph& graph)
      : keyframes_(keyframes), graph_(graph) {}

  /// From earlier visits to the graph's newest pose, however far it has drifted: at most one short loop and
  /// one long one.
  [[nodiscard]] std::vector<PoseLink> loopsToNewest() const;

  /// Once the loops are closed, each keyframe is matched on its own against every other visit to its place.
  [[nodiscard]] std::vector<PoseLink> tiesBetweenVisits(const Progress& progress) const;

 private:
  /// Of the chain of links that already joins two poses.
  struct ChainRange {
    double shortest = 0;
    double longest = 0;
  };

  [[nodiscard]] PlanPose between(std::size_t from, std::size_t to) const {
    return graph_.poses[from].inverse() * graph_.poses[to];
  }
  [[nodiscard]] std::vector<Vector2> pointsAround(std::size_t middle, std::size_t before,
                                                  std::size_t last) const;
  [[nodiscard]] std::optional<std::size_t> nearestEarlier(std::size_t now, const std::vector<double>& chains,
                                                          ChainRange range) const;
  [[nodiscard]] std::optional<PoseLink> findLoop(std::size_t earlier, std::size_t now, double chain) const;
  [[nodiscard]] std::vector<PoseLink> tiesTo(std::size_t middle) const;

  const std::vector<Keyframe>& keyframes_;
  const PoseGraph& graph_;
};

}  // namespace plumbline
