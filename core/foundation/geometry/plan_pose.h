#pragma once

#include "core/foundation/base/units.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

inline double wrappedAngle(double angle) {
  return std::remainder(angle, 2 * kPi);
}

/// A rigid transform in plan, named like a Pose.
struct PlanPose {
  Vector2 place = Vector2::Zero();
  double heading = 0;

  static PlanPose of(const Pose& pose) {
    const Vector3 ahead = pose.rotation * Vector3::UnitX();
    return {pose.translation.head<2>(), std::atan2(ahead.y(), ahead.x())};
  }
  static PlanPose of(const Vector3& x_y_heading) { return {x_y_heading.head<2>(), x_y_heading.z()}; }

  Vector2 operator*(const Vector2& point) const { return rotated(point, heading) + place; }
  PlanPose operator*(const PlanPose& other) const {
    return {*this * other.place, wrappedAngle(heading + other.heading)};
  }
  [[nodiscard]] PlanPose inverse() const { return {rotated(-place, -heading), -heading}; }
  [[nodiscard]] Pose inSpace() const { return {aboutVertical(heading), lifted(place)}; }
  [[nodiscard]] Vector3 vector() const { return lifted(place, heading); }
  [[nodiscard]] bool within(double distance, double angle) const {
    return place.norm() < distance && std::abs(heading) < angle;
  }
};

/// Turned a quarter anticlockwise.
inline Vector2 leftOf(const Vector2& direction) {
  return {-direction.y(), direction.x()};
}
inline Vector2 directionAt(double angle) {
  return {std::cos(angle), std::sin(angle)};
}
inline double angleOf(const Vector2& direction) {
  return std::atan2(direction.y(), direction.x());
}
/// How far an angle is from a whole number of quarter turns.
inline double offSquare(double angle) {
  return std::remainder(angle, kPi / 2);
}

}  // namespace plumbline
