#pragma once

#include <cmath>
#include <span>
#include <vector>

#include "core/foundation/base/units.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

struct Spread {
  Vector2 centre;
  Vector2 direction;  ///< in which the points spread most
  Eigen::Matrix2d scatter;
};

Spread spreadOf(std::span<const Vector2> points);

/// A straight run of a scan's points.
struct LineSegment {
  std::size_t first = 0;
  std::size_t end = 0;
  Vector2 centre;
  Vector2 direction;
  double length = 0;
  double rms = 0;

  [[nodiscard]] std::size_t count() const { return end - first; }
  [[nodiscard]] double angle() const { return std::atan2(direction.y(), direction.x()); }
  /// Of length 1, from the origin towards the line.
  [[nodiscard]] Vector2 outward() const {
    return direction.unitOrthogonal() * std::copysign(1.0, direction.unitOrthogonal().dot(centre));
  }
  /// Of the line's place, at a distance along it from its centre.
  [[nodiscard]] double sigmaAt(double along) const {
    return rms * std::sqrt((1 + 12 * square(along / length)) / static_cast<double>(count()));
  }
  [[nodiscard]] double angleSigma() const {
    return rms * std::sqrt(12 / static_cast<double>(count())) / length;
  }
};

/// The total least-squares line through at least three of the points.
LineSegment fitSegment(std::span<const Vector2> points, std::size_t first, std::size_t end);
/// The noise across the surfaces that points in scan order lie on.
double scanNoise(std::span<const Vector2> points);
/// Splits points in scan order at gaps and bends, and merges what is straight within their noise.
std::vector<LineSegment> findSegments(std::span<const Vector2> points, double shortest);
/// The direction that most of the segments' length has, or is square to: between -45 and 45 degrees.
double squareDirection(const std::vector<LineSegment>& segments);

}  // namespace plumbline
