#include "core/estimation/inertial/camera_fusion.h"

#include <Eigen/Eigenvalues>

#include "core/foundation/base/units.h"

namespace plumbline {
namespace {
using CameraFilter = ErrorStateFilter;

/// Of one pose of an odometry, beyond its jitter.
constexpr double kPoseShiftSigma = 0.005;
constexpr double kPoseTurnSigma = 0.3 * kDegree;
/// Its drift, for the root of each metre and radian.
constexpr double kDriftShift = 0.01;
constexpr double kDriftTurn = 0.05 * kDegree;
constexpr double kDriftScale = 0.001;

/// How the error of `world_from_a * a_from_b` follows from that of the first, which starts at `first`.
CameraFilter::PoseRows rowsOfCarried(int position, int attitude, const Vector3& lever) {
  CameraFilter::PoseRows rows = CameraFilter::PoseRows::Zero();
  rows.block<3, 3>(0, position).setIdentity();
  rows.block<3, 3>(0, attitude) = -crossMatrix(lever);
  rows.block<3, 3>(3, attitude).setIdentity();
  return rows;
}
}  // namespace

CameraFusion::CameraFusion(const ImuLog& imu, Time start, const CameraCalibration& prior)
    : imu_(imu), now_(start), filter_(imu.levelFromImu(start), imu.noise) {
  CameraFilter::State& state = filter_.addCamera();
  state.imu_from_camera = prior.imu_from_camera;
  state.camera_scale = prior.scale.value;
  state.gyro_bias = prior.gyro_bias;
  state.accel_bias = prior.accel_bias;
  filter_.loosen(CameraFilter::kCameraScale, 1, prior.scale.sigma / prior.scale.value);
  filter_.loosen(CameraFilter::kCameraShift, 3, prior.shift_sigma);
  filter_.loosen(CameraFilter::kCameraTurn, 3, prior.turn_sigma);
  // The IMUs of cameras are seldom calibrated.
  filter_.loosen(CameraFilter::kGyroBias, 3, 0.05);
  filter_.loosen(CameraFilter::kAccelBias, 3, 0.08);
  anchorHere();
}

void CameraFusion::advanceTo(Time time) {
  if (time <= now_) return;
  if (!imu_.integrate(now_, time, [&](const Vector3& rate, const Vector3& force, double seconds) {
        filter_.propagate(rate, force, seconds);
      })) {
    const double seconds = toSeconds(time - now_);
    filter_.coast(seconds);
    filter_.loosen(CameraFilter::kAttitude, 3, 0.5 * seconds);
    filter_.loosen(CameraFilter::kVelocity, 3, seconds);
  }
  now_ = time;
}

CameraFilter::PoseRows CameraFusion::cameraRows() const {
  const Eigen::Matrix3d world_from_imu = worldFromImu().rotation.toRotationMatrix();
  CameraFilter::PoseRows rows = rowsOfCarried(CameraFilter::kPosition, CameraFilter::kAttitude,
                                              world_from_imu * filter_.state().imu_from_camera.translation);
  rows.block<3, 3>(0, CameraFilter::kCameraShift) = world_from_imu;
  rows.block<3, 3>(3, CameraFilter::kCameraTurn) = world_from_imu;
  return rows;
}

void CameraFusion::anchorHere() {
  filter_.setAnchor(worldFromCamera(), cameraRows());
}

bool CameraFusion::followOdometry(const Pose& step, const Vector3& smooth_shift, double jitter) {
  const Pose anchor = filter_.state().world_from_anchor;
  const Pose scaled{step.rotation, filter_.state().camera_scale * step.translation};
  const Vector3 moved = anchor.rotation * (filter_.state().camera_scale * smooth_shift);
  CameraFilter::PoseRows rows =
      rowsOfCarried(CameraFilter::kAnchorPosition, CameraFilter::kAnchorAttitude, moved);
  rows.block<3, 1>(0, CameraFilter::kCameraScale) = moved;
  filter_.setAnchor(anchor * scaled, rows);
  const double root = std::sqrt(moved.norm() + vectorFromRotation(step.rotation).norm());
  filter_.loosen(CameraFilter::kAnchorPosition, 3, kDriftShift * root);
  filter_.loosen(CameraFilter::kAnchorAttitude, 3, kDriftTurn * root);
  filter_.loosen(CameraFilter::kCameraScale, 1, kDriftScale * root);
  Vector6 weights;
  weights << Vector3::Constant(1 / (square(kPoseShiftSigma) + square(filter_.state().camera_scale * jitter))),
      Vector3::Constant(1 / square(kPoseTurnSigma));
  return correctFromAnchor({}, weights.asDiagonal());
}

bool CameraFusion::correctFromAnchor(const Pose& anchor_from_camera, const Matrix6& information) {
  const Pose camera = worldFromCamera();
  const Pose anchor = filter_.state().world_from_anchor;
  const Pose gap = camera.inverse() * anchor * anchor_from_camera;
  Vector6 misfit;
  misfit << gap.translation, vectorFromRotation(gap.rotation);
  CameraFilter::PoseRows rows =
      cameraRows() - rowsOfCarried(CameraFilter::kAnchorPosition, CameraFilter::kAnchorAttitude,
                                   camera.translation - anchor.translation);
  for (const int first : {0, 3})
    rows.middleRows<3>(first) =
        (camera.rotation.conjugate().toRotationMatrix() * rows.middleRows<3>(first)).eval();
  std::vector<CameraFilter::Observation> observations;
  const Eigen::SelfAdjointEigenSolver<Matrix6> axes(information);
  for (int i = 0; i < 6; ++i) {
    const Vector6 axis = axes.eigenvectors().col(i);
    if (axes.eigenvalues()[i] > 1)
      observations.push_back(
          {axis.dot(misfit), 1 / std::sqrt(axes.eigenvalues()[i]), rows.transpose() * axis});
  }
  if (filter_.correct(observations, 8)) {
    refusals_ = 0;
    return true;
  }
  // The camera has jumped, or the filter has gone astray. Either way the old anchor is worthless.
  if (++refusals_ > 3) {
    filter_.loosen(CameraFilter::kVelocity, 3, 0.3);
    filter_.loosen(CameraFilter::kAttitude, 3, kDegree);
    filter_.loosen(CameraFilter::kAnchorPosition, 3, gap.translation.norm());
    filter_.loosen(CameraFilter::kAnchorAttitude, 3, misfit.tail<3>().norm());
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
