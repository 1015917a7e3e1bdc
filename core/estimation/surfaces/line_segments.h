#pragma once

#include <cmath>
#include <complex>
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

/// The eigenvector of a scatter matrix with the greater eigenvalue. Its length is 1, and its sign arbitrary.
Vector2 principalDirection(const Eigen::Matrix2d& scatter);
/// The total least-squares line: the one with the least sum of squared distances from the points.
Spread spreadOf(std::span<const Vector2> points);

/// The direction that walls have, or are square to. It is the weighted circular mean of four times their
/// angles, under which directions a quarter turn apart coincide.
class WallDirection {
 public:
  void add(const Vector2& unit_direction, double weight = 1) {
    const std::complex<double> turn(unit_direction.x(), unit_direction.y());
    sum_ += turn * turn * turn * turn * weight;
  }
  /// Between -45 and 45 degrees.
  [[nodiscard]] double angle() const { return std::arg(sum_) / 4; }
  /// The sum of the weights if all directions agree, and near 0 if they point every way.
  [[nodiscard]] double resultant() const { return std::abs(sum_); }

 private:
  std::complex<double> sum_;
};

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
/// Split-and-merge: splits points in scan order at gaps and bends, and merges what is straight within their
/// noise.
std::vector<LineSegment> findSegments(std::span<const Vector2> points, double shortest);
/// The direction that most of the segments' length has, or is square to: between -45 and 45 degrees.
double squareDirection(const std::vector<LineSegment>& segments);

}  // namespace plumbline
