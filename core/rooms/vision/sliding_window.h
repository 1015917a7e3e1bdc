#pragma once

#include <deque>
#include <map>

#include "core/estimation/inertial/preintegration.h"
#include "core/rooms/vision/feature_tracker.h"

namespace plumbline {

/// Adjusts the last keyframes and the corners that they saw. What leaves the window stays as a prior on the
/// rest.
class SlidingWindow {
 public:
  /// The body is the IMU's frame. `imu` may be null, and must otherwise outlive this.
  SlidingWindow(std::vector<VideoCamera> cameras, const ImuLog* imu, const BodyState& first,
                const std::vector<Feature>& features);

  [[nodiscard]] const BodyState& newest() const { return states_.back(); }
  /// Where a frame is, with the window held as it is.
  [[nodiscard]] BodyState locate(const Preintegration& since_newest, BodyState guess,
                                 const std::vector<Feature>& features) const;
  /// Returns the features that fit no point in space.
  std::vector<std::int64_t> addKeyframe(const Preintegration& since_newest, const BodyState& guess,
                                        const std::vector<Feature>& features);
  /// Stretches all lengths about the newest keyframe.
  void rescale(double factor);

  /// The corners whose depth is well known, the window's own included.
  [[nodiscard]] std::vector<Vector3> points() const;

 private:
  struct Sight {
    std::int64_t keyframe = 0;
    std::size_t camera = 0;
    Vector3 direction;
  };
  /// It lies along its first sight.
  struct Corner {
    std::vector<Sight> sights;
    double inverse_depth = 0;
    double information = 0;
  };
  struct Equations;
  struct SightRows;

  [[nodiscard]] int slotOf(const Sight& sight) const { return static_cast<int>(sight.keyframe - oldest_); }
  [[nodiscard]] Vector3 placeOf(const Corner& corner) const;
  [[nodiscard]] SightRows rowsOf(const Corner& corner, const BodyState& seer, std::size_t camera,
                                 const Vector3& direction) const;
  void addSights(const std::vector<Feature>& features);
  void addCorner(Equations& equations, const Corner& corner) const;
  [[nodiscard]] Equations equationsOf(bool oldest_only) const;
  double step();
  std::vector<std::int64_t> dropOutliers();
  void marginaliseOldest();

  std::vector<VideoCamera> cameras_;
  std::deque<BodyState> states_;
  std::deque<Preintegration> motions_;
  std::int64_t oldest_ = 0;
  std::map<std::int64_t, Corner> corners_;
  std::vector<Vector3> retired_;
  std::vector<BodyState> prior_states_;
  Eigen::MatrixXd prior_information_;
  Eigen::VectorXd prior_pull_;
};

}  // namespace plumbline
