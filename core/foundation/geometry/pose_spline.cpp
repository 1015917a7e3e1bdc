#include "core/foundation/geometry/pose_spline.h"

#include <algorithm>

namespace plumbline {

Pose poseFrom(const PoseVector& values) {
  return {aboutVertical(values[5]) * Eigen::AngleAxisd(values[4], Vector3::UnitY()) *
              Eigen::AngleAxisd(values[3], Vector3::UnitX()),
          values.head<3>()};
}

Eigen::Matrix3d turningAxes(const PoseVector& values) {
  const Vector2 ahead(std::cos(values[5]), std::sin(values[5]));
  Eigen::Matrix3d axes;
  axes << lifted(std::cos(values[4]) * ahead, -std::sin(values[4])), Vector3(-ahead.y(), ahead.x(), 0),
      Vector3::UnitZ();
  return axes;
}

void PoseSpline::extendTo(Time time) {
  while (end() < time) coefficients.emplace_back((2 * coefficients.back() - coefficients[size() - 2]).eval());
}

PoseSpline::Blend PoseSpline::blendAt(Time time, int derivative) const {
  const double step = toSeconds(spacing_);
  const double place = std::clamp(toSeconds(time - start_) / step, 0.0, size() - 3.0);
  const int first = std::min(static_cast<int>(place), size() - 4);
  const double u = place - first;
  const double v = 1 - u;
  if (derivative == 0)
    return {first,
            {v * v * v / 6, (4 - 3 * u * u * (1 + v)) / 6, (4 - 3 * v * v * (1 + u)) / 6, u * u * u / 6}};
  if (derivative == 1)
    return {first, {-v * v / 2 / step, u * (1.5 * u - 2) / step, v * (2 - 1.5 * v) / step, u * u / 2 / step}};
  const double scale = 1 / (step * step);
  return {first, {v * scale, (3 * u - 2) * scale, (3 * v - 2) * scale, u * scale}};
}

PoseVector PoseSpline::valueOf(const Blend& blend) const {
  PoseVector sum = PoseVector::Zero();
  for (int i = 0; i < 4; ++i) sum += blend.weights[i] * coefficients[blend.first + i];
  return sum;
}

}  // namespace plumbline
