#pragma once

#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// An IMU's stated noise is taken this many times, to cover errors of scale and alignment.
constexpr double kImuNoiseInflation = 2;

/// One step of strapdown integration by the midpoint rule, and its Jacobians for an attitude error in the
/// world's axes (Solà 2017).
class ImuStep {
 public:
  /// The biases are already taken out of `rate` and `force`.
  ImuStep(const Rotation& world_from_imu, const Vector3& rate, const Vector3& force, double seconds)
      : seconds_(seconds),
        turn_(rate * seconds),
        midway_((world_from_imu * rotationFromVector(turn_ / 2)).toRotationMatrix()),
        force_(midway_ * force) {}

  void advance(Pose& world_from_imu, Vector3& velocity, const Vector3& gravity) const {
    const Vector3 acceleration = force_ + gravity;
    world_from_imu.translation += (velocity + acceleration * seconds_ / 2) * seconds_;
    world_from_imu.rotation = (world_from_imu.rotation * rotationFromVector(turn_)).normalized();
    velocity += acceleration * seconds_;
  }

  [[nodiscard]] double turnAboutVertical() const { return (midway_ * turn_).z(); }

  [[nodiscard]] Eigen::Matrix3d velocityByAttitude() const { return -crossMatrix(force_) * seconds_; }
  /// Of the attitude by the gyro's bias, and equally of the velocity by the accelerometer's.
  [[nodiscard]] Eigen::Matrix3d byBias() const { return -midway_ * seconds_; }

 private:
  double seconds_;
  Vector3 turn_;
  Eigen::Matrix3d midway_;
  Vector3 force_;  ///< in the world's axes
};

}  // namespace plumbline
