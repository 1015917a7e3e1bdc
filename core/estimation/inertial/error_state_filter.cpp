#include "core/estimation/inertial/error_state_filter.h"

#include "core/foundation/base/units.h"

namespace plumbline {

ErrorStateFilter::ErrorStateFilter(const Rotation& world_from_imu, const SensorNoise& noise) : noise_(noise) {
  state_.world_from_imu.rotation = world_from_imu;
  covariance_.setZero(kCameraScale, kCameraScale);
  loosen(kPosition, 3, 0.001);
  loosen(kVelocity, 3, 0.5);
  loosen(kAttitude, 2, 2 * kDegree);
  loosen(kGyroBias, 3, 0.01);
  loosen(kAccelBias, 3, 0.03);
  loosen(kCableScale, 1, 0.005);
}

void ErrorStateFilter::propagate(const Vector3& angular_velocity, const Vector3& specific_force,
                                 double seconds) {
  Pose& pose = state_.world_from_imu;
  const Vector3 turn = (angular_velocity - state_.gyro_bias) * seconds;
  const Eigen::Matrix3d midway = (pose.rotation * rotationFromVector(turn / 2)).toRotationMatrix();
  const Vector3 force = midway * (specific_force - state_.accel_bias);
  const Vector3 acceleration = force - kGravity * Vector3::UnitZ();
  pose.translation += (state_.velocity + acceleration * seconds / 2) * seconds;
  pose.rotation = (pose.rotation * rotationFromVector(turn)).normalized();
  state_.velocity += acceleration * seconds;
  state_.heading += (midway * turn).z();

  // The transition is the identity but for four blocks. Applied to the rows and transposed, twice, it
  // gives F P F'.
  const Eigen::Matrix3d velocity_from_attitude = -crossMatrix(force) * seconds;
  const Eigen::Matrix3d from_bias = -midway * seconds;
  for (int side = 0; side < 2; ++side) {
    const auto rows = [&](int first) { return covariance_.middleRows<3>(first); };
    rows(kPosition) += seconds * rows(kVelocity);
    rows(kVelocity) +=
        velocity_from_attitude.lazyProduct(rows(kAttitude)) + from_bias.lazyProduct(rows(kAccelBias));
    rows(kAttitude) += from_bias.lazyProduct(rows(kGyroBias));
    covariance_.transposeInPlace();
  }
  // Twice the stated noise covers scale and alignment errors, which are not in the state.
  const double root = 2 * std::sqrt(seconds);
  loosen(kVelocity, 3, noise_.accel_density * root);
  loosen(kAttitude, 3, noise_.gyro_density * root);
  loosen(kGyroBias, 3, noise_.gyro_walk * root);
  loosen(kAccelBias, 3, noise_.accel_walk * root);
  loosen(kCableDatum, 1, 3e-4 * root);
}

void ErrorStateFilter::coast(double seconds) {
  const Vector3 at_rest = state_.world_from_imu.rotation.conjugate() * Vector3(0, 0, kGravity);
  propagate(state_.gyro_bias, at_rest + state_.accel_bias, seconds);
  const double root = std::sqrt(seconds);
  loosen(kVelocity, 3, 0.15 * root);
  loosen(kAttitude, 2, 0.005 * root);
  loosen(kAttitude + 2, 1, 0.1 * root);
}

bool ErrorStateFilter::correct(std::span<const Observation> observations, double gate) {
  using InUse = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, kSize, 1>;
  const Eigen::Index size = covariance_.rows();
  for (const auto& [residual, sigma, gradient] : observations) {
    const double variance =
        gradient.head(size).dot(covariance_.lazyProduct(gradient.head(size))) + square(sigma);
    if (!(square(residual) <= square(gate) * variance)) return false;
  }
  ErrorVector error = ErrorVector::Zero();
  for (const auto& [residual, sigma, gradient] : observations) {
    const InUse coupling = covariance_.lazyProduct(gradient.head(size));
    const double variance = gradient.head(size).dot(coupling) + square(sigma);
    error.head(size) += coupling * ((residual - gradient.dot(error)) / variance);
    const InUse root = coupling / std::sqrt(variance);
    covariance_ -= root.lazyProduct(root.transpose());
  }
  inject(error);
  return true;
}

void ErrorStateFilter::inject(const ErrorVector& error) {
  Pose& pose = state_.world_from_imu;
  pose.translation += error.segment<3>(kPosition);
  pose.rotation = (rotationFromVector(error.segment<3>(kAttitude)) * pose.rotation).normalized();
  state_.velocity += error.segment<3>(kVelocity);
  state_.heading += error[kAttitude + 2];
  state_.gyro_bias += error.segment<3>(kGyroBias);
  state_.accel_bias += error.segment<3>(kAccelBias);
  state_.cable_datum += error[kCableDatum];
  state_.cable_scale += error[kCableScale];
  if (covariance_.rows() < kSize) return;
  state_.camera_scale *= std::exp(error[kCameraScale]);
  for (const auto& [other, first] :
       {std::pair(&state_.imu_from_camera, kCameraShift), {&state_.world_from_anchor, kAnchorPosition}})
    *other = {(rotationFromVector(error.segment<3>(first + 3)) * other->rotation).normalized(),
              other->translation + error.segment<3>(first)};
}

ErrorStateFilter::State& ErrorStateFilter::addCamera() {
  covariance_.conservativeResizeLike(Eigen::MatrixXd::Zero(kSize, kSize));
  return state_;
}

void ErrorStateFilter::setAnchor(const Pose& world_from_anchor, const PoseRows& rows) {
  state_.world_from_anchor = {world_from_anchor.rotation.normalized(), world_from_anchor.translation};
  const PoseRows coupling = rows.lazyProduct(covariance_);
  const Eigen::Matrix<double, 6, 6> own = coupling.lazyProduct(rows.transpose());
  covariance_.middleRows<6>(kAnchorPosition) = coupling;
  covariance_.middleCols<6>(kAnchorPosition) = coupling.transpose();
  covariance_.block<6, 6>(kAnchorPosition, kAnchorPosition) = (own + own.transpose()) / 2;
}

void ErrorStateFilter::loosen(int first, int count, double sigma) {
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
  loosen(kCableDatum, 1, 0.01);
}

}  // namespace plumbline
