#pragma once

#include "core/estimation/solvers/normal_equations.h"
#include "core/rooms/backpack/backpack_model.h"

namespace plumbline {

/// Which of each lidar's terms may change, at `lidar * kLidarTerms + term`. Empty holds them and the IMU's
/// bias.
using FreeTerms = std::vector<bool>;

/// One Gauss-Newton step of planar SLAM (Karam et al. 2019), for the spline from coefficient `first_free` on,
/// and for the planes `free_planes`. It minimises each patch's distance from its plane, and the IMU's
/// residuals.
class PlaneAdjustment {
 public:
  PlaneAdjustment(BackpackModel& model, int first_free, const std::vector<int>& free_planes,
                  FreeTerms free_terms = {});

  /// A patch counts half when it is `outlier_size` off its plane.
  void addCut(const Cut& cut, int plane, double outlier_size);
  void addImu(const ImuSample& sample);
  /// Points that lie on the plane, and whose poses are no longer free.
  void addSettled(int plane, const Moments& moments);
  /// Nothing if the solver fails.
  [[nodiscard]] std::optional<Eigen::VectorXd> solve();
  /// Changes the model. Returns the largest change of a pose parameter.
  double apply(const Eigen::VectorXd& step);
  /// Of all the lidars' terms, after solve().
  [[nodiscard]] Eigen::MatrixXd termCovariance() const;

 private:
  [[nodiscard]] int unknownOf(int coefficient, int part) const {
    return coefficient < first_free_ ? -1 : 6 * (coefficient - first_free_) + part;
  }
  /// Whether the earlier poses are held, as while tracking.
  [[nodiscard]] bool isWindow() const { return first_free_ > 0; }
  [[nodiscard]] int termCount() const { return kLidarTerms * static_cast<int>(model_.lidars.size()); }
  void addTerms(const PoseSpline::Blend& blend, int first_part, const Vector3& jacobian);

  void addPriors();

  BackpackModel& model_;
  int first_free_;
  FreeTerms free_terms_;
  int first_term_;
  int first_bias_;
  std::map<int, int> unknown_of_plane_;  ///< its offset; its turn follows
  NormalEquations equations_;
  std::vector<Pose> body_from_lidar_;
  std::vector<Term> terms_;
};

}  // namespace plumbline
