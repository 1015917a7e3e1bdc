#include "core/estimation/inertial/camera_fusion.h"

#include <Eigen/Eigenvalues>

#include "core/foundation/base/units.h"

namespace plumbline {
namespace {
using CameraFilter = ErrorStateFilter;

/// Standard deviations, in SI units.
struct CameraFusionOptions {
  double gyro_bias = 0.05;  ///< the IMUs of cameras are seldom calibrated
  double accel_bias = 0.08;
  double silent_turn_rate = 0.5;  ///< while the IMU is silent
  double silent_acceleration = 1;
  double pose_shift = 0.005;  ///< of one pose of an odometry, beyond its jitter
  double pose_turn = 0.3 * kDegree;
  double drift_shift = 0.01;  ///< of an odometry, for the root of each metre and radian
  double drift_turn = 0.05 * kDegree;
  double drift_scale = 0.001;
  double gate_sigmas = 8;
  int most_refusals = 3;
  double astray_velocity = 0.3;  ///< after more refusals than that
  double astray_attitude = kDegree;
};
constexpr CameraFusionOptions kFusion;

/// Of a pose that is carried at `lever` by the one whose errors start at `position` and `attitude`.
CameraFilter::PoseJacobian carriedPoseJacobian(int position, int attitude, const Vector3& lever) {
  CameraFilter::PoseJacobian jacobian = CameraFilter::PoseJacobian::Zero();
  jacobian.block<3, 3>(0, position).setIdentity();
  jacobian.block<3, 3>(0, attitude) = jacobianOfCarried(lever).rightCols<3>();
  jacobian.block<3, 3>(3, attitude).setIdentity();
  return jacobian;
}

}  // namespace

CameraPose cameraPoseOf(const ErrorStateFilter::State& state) {
  const Eigen::Matrix3d world_from_imu = state.world_from_imu.rotation.toRotationMatrix();
  CameraPose camera{state.world_from_imu * state.imu_from_camera,
                    carriedPoseJacobian(CameraFilter::kPosition, CameraFilter::kAttitude,
                                        world_from_imu * state.imu_from_camera.translation)};
  camera.jacobian.block<3, 3>(0, CameraFilter::kCameraShift) = world_from_imu;
  camera.jacobian.block<3, 3>(3, CameraFilter::kCameraTurn) = world_from_imu;
  return camera;
}

AnchorResidual anchorResidualOf(const ErrorStateFilter::State& state, const Pose& anchor_from_camera) {
  const auto [camera, by_state] = cameraPoseOf(state);
  const Pose gap = camera.inverse() * state.world_from_anchor * anchor_from_camera;
  const CameraFilter::PoseJacobian in_world =
      by_state - carriedPoseJacobian(CameraFilter::kAnchorPosition, CameraFilter::kAnchorAttitude,
                                     camera.translation - state.world_from_anchor.translation);
  const Eigen::Matrix3d camera_from_world = camera.rotation.conjugate().toRotationMatrix();
  AnchorResidual found;
  found.residual << gap.translation, vectorFromRotation(gap.rotation);
  found.jacobian << camera_from_world * in_world.topRows<3>(), camera_from_world * in_world.bottomRows<3>();
  return found;
}

CameraFusion::CameraFusion(const ImuLog& imu, Time start, const CameraCalibration& prior)
    : imu_(imu), now_(start), filter_(imu.levelFromImu(start), imu.noise) {
  CameraFilter::State& state = filter_.addCamera();
  state.imu_from_camera = prior.imu_from_camera;
  state.camera_scale = prior.scale.value;
  state.gyro_bias = prior.gyro_bias;
  state.accel_bias = prior.accel_bias;
  filter_.inflate(CameraFilter::kCameraScale, 1, prior.scale.sigma / prior.scale.value);
  filter_.inflate(CameraFilter::kCameraShift, 3, prior.shift_sigma);
  filter_.inflate(CameraFilter::kCameraTurn, 3, prior.turn_sigma);
  filter_.inflate(CameraFilter::kGyroBias, 3, kFusion.gyro_bias);
  filter_.inflate(CameraFilter::kAccelBias, 3, kFusion.accel_bias);
  anchorHere();
}

void CameraFusion::advanceTo(Time time) {
  if (time <= now_) return;
  if (!imu_.integrate(now_, time, [&](const Vector3& rate, const Vector3& force, double seconds) {
        filter_.propagate(rate, force, seconds);
      })) {
    const double seconds = toSeconds(time - now_);
    filter_.coast(seconds);
    filter_.inflate(CameraFilter::kAttitude, 3, kFusion.silent_turn_rate * seconds);
    filter_.inflate(CameraFilter::kVelocity, 3, kFusion.silent_acceleration * seconds);
  }
  now_ = time;
}

void CameraFusion::anchorHere() {
  const auto [world_from_camera, jacobian] = cameraPoseOf(filter_.state());
  filter_.setAnchor(world_from_camera, jacobian);
}

bool CameraFusion::followOdometry(const Pose& step, const Vector3& smooth_shift, double jitter) {
  const Pose anchor = filter_.state().world_from_anchor;
  const Pose scaled{step.rotation, filter_.state().camera_scale * step.translation};
  const Vector3 moved = anchor.rotation * (filter_.state().camera_scale * smooth_shift);
  CameraFilter::PoseJacobian jacobian =
      carriedPoseJacobian(CameraFilter::kAnchorPosition, CameraFilter::kAnchorAttitude, moved);
  jacobian.block<3, 1>(0, CameraFilter::kCameraScale) = moved;
  filter_.setAnchor(anchor * scaled, jacobian);
  const double root = std::sqrt(moved.norm() + vectorFromRotation(step.rotation).norm());
  filter_.inflate(CameraFilter::kAnchorPosition, 3, kFusion.drift_shift * root);
  filter_.inflate(CameraFilter::kAnchorAttitude, 3, kFusion.drift_turn * root);
  filter_.inflate(CameraFilter::kCameraScale, 1, kFusion.drift_scale * root);
  Vector6 weights;
  weights << Vector3::Constant(1 /
                               (square(kFusion.pose_shift) + square(filter_.state().camera_scale * jitter))),
      Vector3::Constant(1 / square(kFusion.pose_turn));
  return correctFromAnchor({}, weights.asDiagonal());
}

bool CameraFusion::correctFromAnchor(const Pose& anchor_from_camera, const Matrix6& information) {
  const auto [residual, jacobian] = anchorResidualOf(filter_.state(), anchor_from_camera);
  std::vector<CameraFilter::Observation> observations;
  const Eigen::SelfAdjointEigenSolver<Matrix6> axes(information);
  for (int i = 0; i < 6; ++i) {
    const Vector6 axis = axes.eigenvectors().col(i);
    if (axes.eigenvalues()[i] > 1)
      observations.push_back(
          {axis.dot(residual), 1 / std::sqrt(axes.eigenvalues()[i]), jacobian.transpose() * axis});
  }
  if (filter_.correct(observations, kFusion.gate_sigmas)) {
    refusals_ = 0;
    return true;
  }
  // The camera has jumped, or the filter has gone astray. Either way the old anchor is worthless.
  if (++refusals_ > kFusion.most_refusals) {
    filter_.inflate(CameraFilter::kVelocity, 3, kFusion.astray_velocity);
    filter_.inflate(CameraFilter::kAttitude, 3, kFusion.astray_attitude);
    filter_.inflate(CameraFilter::kAnchorPosition, 3, residual.head<3>().norm());
    filter_.inflate(CameraFilter::kAnchorAttitude, 3, residual.tail<3>().norm());
  }
  return false;
}

CameraCalibration CameraFusion::calibration() const {
  const CameraFilter::State& state = filter_.state();
  const auto worst = [&](int first) {
    return std::max({filter_.sigmaOf(first), filter_.sigmaOf(first + 1), filter_.sigmaOf(first + 2)});
  };
  return {state.imu_from_camera,
          {state.camera_scale, state.camera_scale * filter_.sigmaOf(CameraFilter::kCameraScale)},
          worst(CameraFilter::kCameraShift),
          worst(CameraFilter::kCameraTurn),
          state.gyro_bias,
          state.accel_bias};
}

}  // namespace plumbline
