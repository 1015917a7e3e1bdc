#pragma once

#include <deque>
#include <map>

#include "core/estimation/inertial/preintegration.h"
#include "core/estimation/solvers/gauss_newton.h"
#include "core/rooms/vision/feature_tracker.h"
#include "core/rooms/vision/reprojection.h"

namespace plumbline {

/// Visual-inertial bundle adjustment over the last keyframes (Qin et al. 2018). Gauss-Newton minimises the
/// IMU's residuals between keyframes, each corner's reprojection errors under Cauchy's loss, and a prior. The
/// corners' inverse depths are eliminated by the Schur complement, and so is the oldest keyframe when it
/// leaves: that is the prior.
class SlidingWindow {
 public:
  /// The body is the IMU's frame. Without an IMU, the first state's attitude is taken as right.
  SlidingWindow(std::vector<VideoCamera> cameras, bool has_imu, const BodyState& first,
                const std::vector<Feature>& features);

  [[nodiscard]] const BodyState& newest() const { return states_.back(); }

  /// Where a frame is, with the window held as it is. Nothing if the solver fails.
  [[nodiscard]] std::optional<BodyState> locate(const Preintegration& since_newest, BodyState guess,
                                                const std::vector<Feature>& features) const;

  struct Adjustment {
    Convergence convergence = Convergence::kFailed;
    std::vector<std::int64_t> outliers;  ///< the features that fit no point in space
  };
  Adjustment addKeyframe(const Preintegration& since_newest, const BodyState& guess,
                         const std::vector<Feature>& features);

  /// Stretches all lengths about the newest keyframe.
  void rescale(double factor);

  /// The corners whose depth is well known, the window's own included.
  [[nodiscard]] std::vector<Vector3> points() const;

 private:
  struct Observation {
    std::int64_t keyframe = 0;
    std::size_t camera = 0;
    Vector3 direction;
  };
  /// Its first observation is its host's.
  struct Corner {
    std::vector<Observation> observations;
    double inverse_depth = 0;
    double information = 0;  ///< of the inverse depth

    [[nodiscard]] bool isWellPlaced() const;
  };
  /// The normal equations of the keyframes' errors: hessian * step = -gradient.
  struct Quadratic {
    Eigen::MatrixXd hessian;
    Eigen::VectorXd gradient;
  };
  /// A corner's own row of the normal equations, kept for back-substitution.
  struct DepthRow {
    Eigen::VectorXd with_poses;
    double hessian = 0;
    double gradient = 0;
  };

  [[nodiscard]] int slotOf(const Observation& seen) const {
    return static_cast<int>(seen.keyframe - oldest_);
  }
  [[nodiscard]] std::int64_t newestKeyframe() const { return oldest_ + std::ssize(states_) - 1; }
  [[nodiscard]] HostedPoint pointOf(const Corner& corner) const;
  [[nodiscard]] Reprojection reprojectionOf(const Corner& corner, const BodyState& observer,
                                            const Observation& seen) const;
  [[nodiscard]] Reprojection whitened(Reprojection reprojection, std::size_t camera) const;

  void addObservations(const std::vector<Feature>& features);
  [[nodiscard]] Quadratic priorAndMotions(std::size_t motions) const;
  DepthRow eliminateDepth(const Corner& corner, Quadratic& equations) const;
  Convergence adjust(int iterations, double settled_step);
  std::vector<std::int64_t> dropOutliers();
  void marginaliseOldest();
  void rehostCornersOfOldest();

  std::vector<VideoCamera> cameras_;
  std::deque<BodyState> states_;
  std::deque<Preintegration> motions_;  ///< from each state to the next
  std::int64_t oldest_ = 0;
  std::map<std::int64_t, Corner> corners_;
  std::vector<Vector3> retired_;
  std::vector<BodyState> prior_states_;  ///< at which the prior was linearised
  Quadratic prior_;
};

}  // namespace plumbline
