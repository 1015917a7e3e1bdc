#pragma once

#include <optional>

#include "core/foundation/geometry/pose.h"
#include "core/foundation/sensors/measurements.h"

namespace plumbline {

/// Maps between directions and pixels. The camera looks along z, with x to the right and y down.
class Lens {
 public:
  /// Takes ROS's "equidistant" (or "fisheye"), "plumb_bob" and "rational_polynomial" models.
  /// Nothing if the calibration is of another kind, or empty.
  static std::optional<Lens> from(const CameraInfo& info);

  /// The same lens for a picture resized to this width and height.
  [[nodiscard]] Lens resized(int width, int height) const;

  /// Nothing outside the picture. Pixel centres are at whole numbers.
  [[nodiscard]] std::optional<Eigen::Vector2f> pixelOf(const Eigen::Vector3f& direction) const;
  [[nodiscard]] Vector3 directionOf(const Vector2& pixel) const;

  [[nodiscard]] int width() const { return width_; }
  [[nodiscard]] int height() const { return height_; }
  [[nodiscard]] float focalLength() const { return focal_.mean(); }
  /// From the optical axis to the farthest corner that the model can be trusted for.
  [[nodiscard]] float widestAngle() const { return widest_angle_; }

 private:
  Lens() = default;
  [[nodiscard]] Eigen::Vector2f distorted(const Eigen::Vector3f& direction) const;
  [[nodiscard]] float radiusAt(float angle) const;

  bool fisheye_ = false;
  int width_ = 0;
  int height_ = 0;
  Eigen::Vector2f focal_;
  Eigen::Vector2f centre_;
  std::array<float, 8> k_{};
  float widest_angle_ = 0;
  float least_cosine_ = 1;
};

/// Whether a picture of this size may be the calibrated one, scaled.
inline bool hasShapeOf(const CameraInfo& calibration, int width, int height) {
  return std::abs(1.0 * width / height * calibration.height / calibration.width - 1) <= 0.02;
}

}  // namespace plumbline
