#pragma once

#include <Eigen/Geometry>

namespace plumbline {

using Vector2 = Eigen::Vector2d;
using Vector3 = Eigen::Vector3d;
using Rotation = Eigen::Quaterniond;

/// A rigid transform. Name each one `target_from_source`, so that products read as a chain.
struct Pose {
  Rotation rotation = Rotation::Identity();
  Vector3 translation = Vector3::Zero();

  Vector3 operator*(const Vector3& point) const { return rotation * point + translation; }
  Pose operator*(const Pose& other) const { return {rotation * other.rotation, *this * other.translation}; }

  [[nodiscard]] Pose inverse() const { return {rotation.conjugate(), rotation.conjugate() * -translation}; }

  /// Finite, with a rotation of about unit length.
  [[nodiscard]] bool isValid() const {
    return translation.allFinite() && std::abs(rotation.norm() - 1) < 0.01;
  }
};

inline Rotation rotationFromVector(const Vector3& axis_times_angle) {
  const double angle = axis_times_angle.norm();
  return angle < 1e-12 ? Rotation::Identity() : Rotation(Eigen::AngleAxisd(angle, axis_times_angle / angle));
}

inline Vector3 vectorFromRotation(const Rotation& rotation) {
  const Eigen::AngleAxisd turn(rotation);
  return turn.angle() * turn.axis();
}

inline Rotation aboutVertical(double angle) {
  return {std::cos(angle / 2), 0, 0, std::sin(angle / 2)};
}

/// The shortest rotation that takes `direction` to +z.
inline Rotation levelling(const Vector3& direction) {
  const Vector3 axis = direction.cross(Vector3::UnitZ());
  const double angle = std::atan2(axis.norm(), direction.z());
  return rotationFromVector(angle * (axis.norm() > 1e-12 ? axis.normalized() : Vector3::UnitX()));
}

/// `crossMatrix(a) * b` is `a.cross(b)`.
inline Eigen::Matrix3d crossMatrix(const Vector3& v) {
  Eigen::Matrix3d matrix;
  matrix << 0, -v.z(), v.y(), v.z(), 0, -v.x(), -v.y(), v.x(), 0;
  return matrix;
}

inline Vector3 lifted(const Vector2& point, double z = 0) {
  return {point.x(), point.y(), z};
}

inline Vector2 rotated(const Vector2& point, double angle) {
  return Eigen::Rotation2Dd(angle) * point;
}

inline Pose interpolate(const Pose& from, const Pose& to, double fraction) {
  return {from.rotation.slerp(fraction, to.rotation),
          from.translation + fraction * (to.translation - from.translation)};
}

}  // namespace plumbline
