#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/foundation/geometry/plan_pose.h"

namespace plumbline {

/// A pose and how well it is known. `information` is of a small motion in the pose's own frame.
struct PlanEstimate {
  PlanPose pose;
  Eigen::Matrix3d information = Eigen::Matrix3d::Zero();
};

struct PlanMatch : PlanEstimate {
  double overlap = 0;  ///< share of the scan that lies on the map
};

/// Appends `points`, moved by `pose`.
void addPlaced(std::vector<Vector2>& placed, std::span<const Vector2> points, const PlanPose& pose);
/// The mean of the points in each square of a grid.
std::vector<Vector2> thinnedInPlan(std::span<const Vector2> points, double cell);

/// Several scans laid over each other, for others to be matched against. One thread at a time may use it.
class LocalMap {
 public:
  explicit LocalMap(std::span<const Vector2> points);
  ~LocalMap();

  /// Point to line on walls, and point to point on clutter. Where the scene leaves a direction free, `prior`
  /// decides.
  [[nodiscard]] PlanMatch match(std::span<const Vector2> scan, const PlanPose& start,
                                const PlanEstimate& prior) const;
  [[nodiscard]] const std::vector<Vector2>& points() const;

 private:
  struct Index;
  std::unique_ptr<Index> index_;
};

}  // namespace plumbline
