#pragma once

#include "core/estimation/inertial/error_state_filter.h"
#include "core/estimation/solvers/perturbation.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/sensors/imu_log.h"

namespace plumbline {

/// What the filter learns of a camera and its IMU.
struct CameraCalibration {
  Pose imu_from_camera;
  Measured scale{1, 0};  ///< metres for each unit of the camera's poses
  double shift_sigma = 0;
  double turn_sigma = 0;
  Vector3 gyro_bias = Vector3::Zero();
  Vector3 accel_bias = Vector3::Zero();
};

/// The camera's pose, and the Jacobian of its error by the filter's.
struct CameraPose {
  Pose world_from_camera;
  ErrorStateFilter::PoseJacobian jacobian;
};
CameraPose cameraPoseOf(const ErrorStateFilter::State& state);

/// How far a measured `anchor_from_camera` lies from the state's, as a shift and a turn in the camera's axes.
struct AnchorResidual {
  Vector6 residual;
  ErrorStateFilter::PoseJacobian jacobian;  ///< of the prediction
};
AnchorResidual anchorResidualOf(const ErrorStateFilter::State& state, const Pose& anchor_from_camera);

/// Feeds the error-state filter with a camera's motion, and so finds that motion's scale and the camera's
/// place on the IMU (Hassan and Miura). The filter keeps one anchor: a clone of an earlier pose of the
/// camera.
class CameraFusion {
 public:
  /// The log must outlive it.
  CameraFusion(const ImuLog& imu, Time start, const CameraCalibration& prior);

  void advanceTo(Time time);
  /// For an odometry whose poses have white noise and a slow drift. `step` leads from its last pose to the
  /// present one, in its own unit. `smooth_shift` is its shift without that noise, whose deviation is
  /// `jitter`: told the noisy one, the filter would shrink
  /// the scale to shrink the noise. False if the IMU contradicts it.
  bool followOdometry(const Pose& step, const Vector3& smooth_shift, double jitter);
  /// Makes the camera's present pose the anchor.
  void anchorHere();
  /// `information` is of a shift and a turn in the camera's own axes, and may leave directions free.
  bool correctFromAnchor(const Pose& anchor_from_camera, const Matrix6& information);
  /// The odometry has taken over the scale, so that it is 1 from now on.
  void resetScale() { filter_.resetScale(); }

  [[nodiscard]] Pose worldFromImu() const { return filter_.state().world_from_imu; }
  [[nodiscard]] Pose worldFromCamera() const { return worldFromImu() * filter_.state().imu_from_camera; }
  [[nodiscard]] Pose anchorFromCamera() const {
    return filter_.state().world_from_anchor.inverse() * worldFromCamera();
  }
  [[nodiscard]] CameraCalibration calibration() const;

 private:
  const ImuLog& imu_;
  Time now_;
  ErrorStateFilter filter_;

  int refusals_ = 0;
};

}  // namespace plumbline
