#pragma once

#include <opencv2/core/mat.hpp>

#include "core/foundation/sensors/lens.h"

namespace plumbline {

struct VideoCamera {
  Lens lens;
  Pose body_from_camera;
};

/// The directions in which one or two cameras see a corner.
struct Feature {
  std::int64_t id = 0;
  Vector3 left;
  std::optional<Vector3> right;
};

/// Follows corners from picture to picture by pyramidal Lucas-Kanade flow, and finds them in a second
/// camera's.
class FeatureTracker {
 public:
  explicit FeatureTracker(std::vector<VideoCamera> cameras) : cameras_(std::move(cameras)) {}

  /// `turn` is the first camera's expected rotation, now_from_before. The picture is 8-bit grey.
  void follow(const cv::Mat& picture, const Rotation& turn);
  /// Adds corners where there are none, and pairs them all with `right`, unless that is empty.
  void renew(const cv::Mat& right);
  void drop(std::int64_t id);

  [[nodiscard]] const std::vector<Feature>& features() const { return features_; }

 private:
  void pairWith(const cv::Mat& right);

  std::vector<VideoCamera> cameras_;
  std::vector<cv::Mat> pyramid_;
  std::vector<cv::Point2f> pixels_;
  std::vector<Feature> features_;
  std::int64_t next_id_ = 0;
};

}  // namespace plumbline
