#pragma once

#include "core/rooms/vision/sliding_window.h"

namespace plumbline {

struct VisualPose {
  Pose world_from_body;
  /// Too few corners were followed, or the solver failed, so the pose rests on the IMU alone, or on nothing.
  bool lost = false;
  Pose step;  ///< from the body at the last frame
};

/// Visual-inertial odometry after Qin et al. 2018, for one camera with an IMU, or two with or without one.
class VisualOdometry {
 public:
  /// The body is the IMU's frame, and the world has z up. With no IMU, the world is the body's first pose.
  VisualOdometry(std::vector<VideoCamera> cameras, const ImuLog* imu)
      : cameras_(std::move(cameras)), imu_(imu), tracker_(cameras_) {}

  /// Pictures are 8-bit grey, of their lenses' sizes. The second is asked for only at keyframes, and may be
  /// empty.
  VisualPose add(Time time, const cv::Mat& left, const std::function<cv::Mat()>& right);
  /// For a scale that is known better from elsewhere.
  void rescale(double factor);
  [[nodiscard]] std::vector<Vector3> points() const {
    return window_ ? window_->points() : std::vector<Vector3>();
  }

 private:
  [[nodiscard]] bool isKeyframe(const BodyState& now) const;

  std::vector<VideoCamera> cameras_;
  const ImuLog* imu_;
  FeatureTracker tracker_;
  std::optional<SlidingWindow> window_;
  BodyState last_;
  std::size_t keyframes_ = 1;
  std::size_t features_at_keyframe_ = 0;
};

}  // namespace plumbline
