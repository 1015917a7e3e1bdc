#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/estimation/registration/plan_icp.h"

namespace plumbline {

struct PlanMatch : PlanEstimate {
  double overlap = 0;  ///< share of the scan that lies on the map
};

/// Appends `points`, moved by `pose`.
void addPlaced(std::vector<Vector2>& placed, std::span<const Vector2> points, const PlanPose& pose);
/// Several scans laid over each other, for others to be matched against. One thread at a time may use it.
class LocalMap {
 public:
  explicit LocalMap(std::span<const Vector2> points);
  ~LocalMap();

  /// By `alignInPlan`: point to line on walls, and point to point on clutter. Where the scene leaves a
  /// direction free, `prior` decides. If that fails, the match is `start`, with no overlap.
  [[nodiscard]] PlanMatch match(std::span<const Vector2> scan, const PlanPose& start,
                                const PlanEstimate& prior) const;
  [[nodiscard]] const std::vector<Vector2>& points() const;

 private:
  struct Index;
  std::unique_ptr<Index> index_;
};

}  // namespace plumbline
