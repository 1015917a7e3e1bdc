#pragma once

#include "core/foundation/sensors/imu_log.h"

namespace plumbline {

/// The body at one frame. Its errors are, in this order: position, attitude (both in the world's axes),
/// velocity, and the two biases.
struct BodyState {
  static constexpr int kSize = 15;
  using Error = Eigen::Vector<double, kSize>;

  Time time;
  Pose world_from_body;
  Vector3 velocity = Vector3::Zero();
  Vector3 gyro_bias = Vector3::Zero();
  Vector3 accel_bias = Vector3::Zero();

  void stretchAbout(const Vector3& pivot, double factor) {
    world_from_body.translation = pivot + factor * (world_from_body.translation - pivot);
    velocity *= factor;
  }
  void add(const Error& error);
  [[nodiscard]] Error minus(const BodyState& other) const;
};

/// Of two successive states, whitened. The Jacobian is by the first one's error, then the second's.
struct MotionResidual {
  Eigen::MatrixXd jacobian;
  Eigen::VectorXd residual;
};

/// An IMU's readings between two frames, summed once, and then corrected to first order for changes of bias
/// (Forster et al. 2017). Where there are none, it says only that the motion is smooth.
class Preintegration {
 public:
  /// `imu` may be null.
  Preintegration(const ImuLog* imu, const BodyState& from, Time to);

  [[nodiscard]] BodyState predict(const BodyState& from) const;
  [[nodiscard]] MotionResidual residualOf(const BodyState& from, const BodyState& to) const;

 private:
  void add(const Vector3& rate, const Vector3& force, double seconds, const SensorNoise& noise);

  BodyState start_;
  Time end_;
  bool measured_ = false;
  BodyState sum_;  ///< in the first body's axes, without gravity
  Eigen::MatrixXd transition_ = Eigen::MatrixXd::Identity(BodyState::kSize, BodyState::kSize);
  Eigen::MatrixXd covariance_ = Eigen::MatrixXd::Zero(BodyState::kSize, BodyState::kSize);
  Eigen::MatrixXd whitening_;
};

}  // namespace plumbline
