#pragma once

#include <array>
#include <vector>

#include "core/foundation/geometry/trajectory.h"

namespace plumbline {

/// x, y, z, then roll, pitch and yaw. Yaw is not wrapped.
using PoseVector = Eigen::Vector<double, 6>;

Pose poseFrom(const PoseVector& values);
/// The axes about which roll, pitch and yaw turn, as columns in the world's frame.
Eigen::Matrix3d turningAxes(const PoseVector& values);

/// A uniform cubic B-spline for each of the six pose parameters.
class PoseSpline {
 public:
  /// The four coefficients that bear on a moment.
  struct Blend {
    int first = 0;
    std::array<double, 4> weights{};
  };

  PoseSpline(Time start, Duration spacing, const PoseVector& first)
      : coefficients(4, first), start_(start), spacing_(spacing) {}

  /// Carries on at the latest speed until `time` is covered.
  void extendTo(Time time);
  [[nodiscard]] Time knot(int index) const { return start_ + index * spacing_; }
  [[nodiscard]] int size() const { return static_cast<int>(coefficients.size()); }
  [[nodiscard]] Time end() const { return knot(size() - 3); }
  /// For the value, or its first or second derivative.
  [[nodiscard]] Blend blendAt(Time time, int derivative = 0) const;
  [[nodiscard]] PoseVector valueOf(const Blend& blend) const;
  [[nodiscard]] Pose at(Time time) const { return poseFrom(valueOf(blendAt(time))); }

  std::vector<PoseVector> coefficients;

 private:
  Time start_;
  Duration spacing_;
};

}  // namespace plumbline
