#include "core/estimation/inertial/error_state_filter.h"

#include "core/estimation/inertial/imu_step.h"
#include "core/estimation/solvers/perturbation.h"
#include "core/foundation/base/units.h"

namespace plumbline {

namespace {

/// Standard deviations, in SI units.
struct FilterOptions {
  double first_position = 0.001;
  double first_velocity = 0.5;
  double first_tilt = 2 * kDegree;
  double first_gyro_bias = 0.01;
  double first_accel_bias = 0.03;
  double first_cable_scale = 0.005;
  double cable_anchoring = 0.01;
  // These grow with the root of time.
  double cable_creep = 3e-4;
  double coasting_velocity = 0.15;
  double coasting_tilt = 0.005;
  double coasting_heading = 0.1;
};
constexpr FilterOptions kFilter;

}  // namespace

ErrorStateFilter::ErrorStateFilter(const Rotation& world_from_imu, const SensorNoise& noise) : noise_(noise) {
  state_.world_from_imu.rotation = world_from_imu;
  covariance_.setZero(kCameraScale, kCameraScale);
  inflate(kPosition, 3, kFilter.first_position);
  inflate(kVelocity, 3, kFilter.first_velocity);
  inflate(kAttitude, 2, kFilter.first_tilt);
  inflate(kGyroBias, 3, kFilter.first_gyro_bias);
  inflate(kAccelBias, 3, kFilter.first_accel_bias);
  inflate(kCableScale, 1, kFilter.first_cable_scale);
}

void ErrorStateFilter::propagate(const Vector3& angular_velocity, const Vector3& specific_force,
                                 double seconds) {
  const ImuStep step(state_.world_from_imu.rotation, angular_velocity - state_.gyro_bias,
                     specific_force - state_.accel_bias, seconds);
  step.advance(state_.world_from_imu, state_.velocity, {0, 0, -kGravity});
  state_.heading += step.turnAboutVertical();

  // The transition is the identity but for four blocks. Applied to the rows and transposed, twice, it
  // gives F P F'.
  const Eigen::Matrix3d velocity_from_attitude = step.velocityByAttitude();
  const Eigen::Matrix3d from_bias = step.byBias();
  for (int side = 0; side < 2; ++side) {
    const auto rows = [&](int first) { return covariance_.middleRows<3>(first); };
    rows(kPosition) += seconds * rows(kVelocity);
    rows(kVelocity) +=
        velocity_from_attitude.lazyProduct(rows(kAttitude)) + from_bias.lazyProduct(rows(kAccelBias));
    rows(kAttitude) += from_bias.lazyProduct(rows(kGyroBias));
    covariance_.transposeInPlace();
  }
  const double root = kImuNoiseInflation * std::sqrt(seconds);
  inflate(kVelocity, 3, noise_.accel_density * root);
  inflate(kAttitude, 3, noise_.gyro_density * root);
  inflate(kGyroBias, 3, noise_.gyro_walk * root);
  inflate(kAccelBias, 3, noise_.accel_walk * root);
  inflate(kCableDatum, 1, kFilter.cable_creep * root);
}

void ErrorStateFilter::coast(double seconds) {
  const Vector3 at_rest = state_.world_from_imu.rotation.conjugate() * Vector3(0, 0, kGravity);
  propagate(state_.gyro_bias, at_rest + state_.accel_bias, seconds);
  const double root = std::sqrt(seconds);
  inflate(kVelocity, 3, kFilter.coasting_velocity * root);
  inflate(kAttitude, 2, kFilter.coasting_tilt * root);
  inflate(kAttitude + 2, 1, kFilter.coasting_heading * root);
}

bool ErrorStateFilter::correct(std::span<const Observation> observations, double gate) {
  using InUse = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, kSize, 1>;
  const Eigen::Index size = covariance_.rows();
  for (const auto& [residual, sigma, jacobian] : observations) {
    const double variance =
        jacobian.head(size).dot(covariance_.lazyProduct(jacobian.head(size))) + square(sigma);
    if (!(square(residual) <= square(gate) * variance)) return false;
  }
  ErrorVector error = ErrorVector::Zero();
  for (const auto& [residual, sigma, jacobian] : observations) {
    const InUse cross_covariance = covariance_.lazyProduct(jacobian.head(size));
    const double variance = jacobian.head(size).dot(cross_covariance) + square(sigma);
    error.head(size) += cross_covariance * ((residual - jacobian.dot(error)) / variance);
    const InUse root = cross_covariance / std::sqrt(variance);
    covariance_ -= root.lazyProduct(root.transpose());
  }
  inject(error);
  return true;
}

void ErrorStateFilter::inject(const ErrorVector& error) {
  const auto correct_pose = [&](Pose& pose, int position, int attitude) {
    pose = perturbed(pose, error.segment<3>(position), error.segment<3>(attitude));
  };
  correct_pose(state_.world_from_imu, kPosition, kAttitude);
  state_.velocity += error.segment<3>(kVelocity);
  state_.heading += error[kAttitude + 2];
  state_.gyro_bias += error.segment<3>(kGyroBias);
  state_.accel_bias += error.segment<3>(kAccelBias);
  state_.cable_datum += error[kCableDatum];
  state_.cable_scale += error[kCableScale];
  if (covariance_.rows() < kSize) return;
  state_.camera_scale *= std::exp(error[kCameraScale]);
  correct_pose(state_.imu_from_camera, kCameraShift, kCameraTurn);
  correct_pose(state_.world_from_anchor, kAnchorPosition, kAnchorAttitude);
}

ErrorStateFilter::State& ErrorStateFilter::addCamera() {
  covariance_.conservativeResizeLike(Eigen::MatrixXd::Zero(kSize, kSize));
  return state_;
}

void ErrorStateFilter::setAnchor(const Pose& world_from_anchor, const PoseJacobian& jacobian) {
  state_.world_from_anchor = {world_from_anchor.rotation.normalized(), world_from_anchor.translation};
  const PoseJacobian cross_covariance = jacobian.lazyProduct(covariance_);
  const Eigen::Matrix<double, 6, 6> own = cross_covariance.lazyProduct(jacobian.transpose());
  covariance_.middleRows<6>(kAnchorPosition) = cross_covariance;
  covariance_.middleCols<6>(kAnchorPosition) = cross_covariance.transpose();
  covariance_.block<6, 6>(kAnchorPosition, kAnchorPosition) = (own + own.transpose()) / 2;
}

void ErrorStateFilter::inflate(int first, int count, double sigma) {
  for (int i = first; i < first + count; ++i) covariance_(i, i) += square(sigma);
}

void ErrorStateFilter::shiftHeight(double shift, double sigma) {
  state_.world_from_imu.translation.z() += shift;
  state_.cable_datum += shift;
  for (const int row : {kPosition + 2, kCableDatum}) {
    for (const int column : {kPosition + 2, kCableDatum}) covariance_(row, column) += square(sigma);
  }
}

void ErrorStateFilter::anchorCable(double paid_out) {
  state_.cable_datum = state_.world_from_imu.translation.z() + state_.cable_scale * paid_out;
  covariance_.row(kCableDatum) = covariance_.row(kPosition + 2) + paid_out * covariance_.row(kCableScale);
  covariance_.col(kCableDatum) = covariance_.col(kPosition + 2) + paid_out * covariance_.col(kCableScale);
  inflate(kCableDatum, 1, kFilter.cable_anchoring);
}

}  // namespace plumbline
