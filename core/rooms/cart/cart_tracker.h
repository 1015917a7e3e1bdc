#pragma once

#include "core/estimation/registration/local_map.h"
#include "core/foundation/sensors/sweep.h"
#include "core/rooms/cart/line_filter.h"

namespace plumbline {

struct CartOptions {
  bool square_lines = true;
  bool match_scans = true;  ///< false leaves odometry and lines alone, with no loop closure
};

/// A scan that was kept for the map, because the cart had moved since the last.
struct Keyframe {
  PlanPose tracked;
  Eigen::Matrix3d step_covariance;  ///< of the motion from the last keyframe
  std::vector<Vector2> points;
  std::vector<LineSighting> lines;
};

struct TrackedScan {
  Time time;
  std::size_t keyframe = 0;
  PlanPose keyframe_from_base;
  bool lost = false;     ///< it fitted the map nowhere
  bool sliding = false;  ///< neither the scene nor wheels fixed it in some direction
};

/// Follows a cart by matching each scan to its last keyframes, with the wheels as a prior. It drifts, and
/// does not know when it returns to a place.
class CartTracker {
 public:
  CartTracker(Pose base_from_lidar, const CartOptions& options)
      : base_from_lidar_(std::move(base_from_lidar)), options_(options) {}

  /// `odometry` is the base's pose by its wheels at the start of the sweep.
  void add(const Sweep& sweep, const std::optional<PlanPose>& odometry);

  [[nodiscard]] PlanPose pose() const { return pose_; }
  [[nodiscard]] const std::vector<Keyframe>& keyframes() const { return keyframes_; }
  [[nodiscard]] const std::vector<TrackedScan>& scans() const { return scans_; }
  [[nodiscard]] double lineMatchRate() const { return filter_.matchRate(); }

 private:
  [[nodiscard]] PlanEstimate expectedStep(Time time, const std::optional<PlanPose>& odometry) const;
  [[nodiscard]] Vector3 velocity() const;
  [[nodiscard]] std::vector<Vector2> pointsOf(const Sweep& sweep) const;
  PlanMatch match(const std::vector<Vector2>& points, const PlanEstimate& expected);
  void addKeyframe(std::vector<Vector2> points, const Eigen::Matrix3d& covariance);

  Pose base_from_lidar_;
  CartOptions options_;
  LineFilter filter_;
  std::unique_ptr<LocalMap> map_;
  std::vector<Keyframe> keyframes_;
  std::vector<TrackedScan> scans_;
  PlanPose pose_;
  std::optional<PlanPose> last_odometry_;
  Eigen::Matrix3d reckoned_ =
      Eigen::Matrix3d::Zero();  ///< the covariance of dead reckoning since the last keyframe
  double usual_overlap_ = 1;
};

}  // namespace plumbline
