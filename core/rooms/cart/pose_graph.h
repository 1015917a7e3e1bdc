#pragma once

#include "core/estimation/registration/plan_icp.h"
#include "core/estimation/solvers/gauss_newton.h"
#include "core/rooms/cart/line_filter.h"

namespace plumbline {

struct PoseLink {
  std::size_t from = 0;
  std::size_t to = 0;
  PlanEstimate from_from_to;
  bool doubtful = false;  ///< it counts ever less, the more the others contradict it
};

/// Poses in plan, tied to each other by measured motions and to the lines that they saw. Ceres minimises the
/// sum of their Mahalanobis distances, under Cauchy's loss for doubtful links and for lines. The first pose
/// is fixed.
class PoseGraph {
 public:
  void addSightings(std::size_t pose, const std::vector<LineSighting>& sightings);
  /// If it fails, nothing has moved.
  [[nodiscard]] Convergence optimise(int iterations);

  /// The length of the shortest chain of links from `start` to every pose. Errors grow with it.
  [[nodiscard]] std::vector<double> chainLengthsFrom(std::size_t start) const;
  [[nodiscard]] double mahalanobisDistanceOf(const PoseLink& link) const;

  std::vector<PlanPose> poses;
  std::vector<PoseLink> links;

 private:
  struct MapLine {
    Vector2 anchor;
    Vector2 facing_and_offset;
  };

  std::vector<MapLine> lines_;
  std::vector<std::pair<std::size_t, LineSighting>> sightings_;
};

}  // namespace plumbline
