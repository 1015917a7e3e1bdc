#pragma once

#include <span>

#include "core/foundation/geometry/pose.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// An error-state Kalman filter (Solà 2017): the IMU drives the nominal state, and other sensors estimate its
/// error, which is injected at once. The world's z is up; attitude errors are in world axes.
class ErrorStateFilter {
 public:
  /// Where each part of the error state starts.
  static constexpr int kPosition = 0;
  static constexpr int kVelocity = 3;
  static constexpr int kAttitude = 6;
  static constexpr int kGyroBias = 9;
  static constexpr int kAccelBias = 12;
  static constexpr int kCableDatum = 15;
  static constexpr int kCableScale = 16;
  /// The rest are in use only after addCamera(). The scale's error is relative, and the camera's is in the
  /// IMU's axes.
  static constexpr int kCameraScale = 17;
  static constexpr int kCameraShift = 18;
  static constexpr int kCameraTurn = 21;
  static constexpr int kAnchorPosition = 24;
  static constexpr int kAnchorAttitude = 27;
  static constexpr int kSize = 30;

  using ErrorVector = Eigen::Matrix<double, kSize, 1>;

  /// How the errors of some position and attitude follow from the state's.
  using PoseJacobian = Eigen::Matrix<double, 6, kSize>;

  struct State {
    Pose world_from_imu;
    Vector3 velocity = Vector3::Zero();
    Vector3 gyro_bias = Vector3::Zero();
    Vector3 accel_bias = Vector3::Zero();
    double cable_datum = 0;  ///< height = cable_datum - cable_scale * cable paid out
    double cable_scale = 1;
    double heading = 0;  ///< all turning about the vertical since the start, not wrapped
    double camera_scale = 1;
    Pose imu_from_camera;
    Pose world_from_anchor;  ///< an earlier pose of the camera
  };

  /// One scalar measurement: residual = jacobian . error + noise.
  struct Observation {
    double residual = 0;
    double sigma = 0;
    ErrorVector jacobian = ErrorVector::Zero();
  };

  ErrorStateFilter(const Rotation& world_from_imu, const SensorNoise& noise);

  void propagate(const Vector3& angular_velocity, const Vector3& specific_force, double seconds);

  /// Carries on at constant velocity while the IMU is silent.
  void coast(double seconds);

  /// Applies independent observations, unless any lies more than `gate` standard deviations out.
  bool correct(std::span<const Observation> observations, double gate);

  /// Admits that part of the state is less certain than the filter had thought.
  void inflate(int first, int count, double sigma);

  /// Moves the zero of height, which is then known to `sigma`.
  void shiftHeight(double shift, double sigma);

  /// Ties the encoder's present reading to the present height.
  void anchorCable(double paid_out);

  /// Returns the state, for its first values to be set.
  State& addCamera();
  void setAnchor(const Pose& world_from_anchor, const PoseJacobian& jacobian);
  void resetScale() { state_.camera_scale = 1; }

  [[nodiscard]] double sigmaOf(int index) const { return std::sqrt(covariance_(index, index)); }
  [[nodiscard]] const State& state() const { return state_; }

 private:
  void inject(const ErrorVector& error);

  State state_;
  Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, kSize, kSize>
      covariance_;  ///< of the states in use
  SensorNoise noise_;
};

}  // namespace plumbline
