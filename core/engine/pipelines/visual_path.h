#pragma once

#include "core/engine/preparation/camera_streams.h"
#include "core/estimation/inertial/camera_fusion.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/base/units.h"
#include "core/rooms/plan/space_path.h"

namespace plumbline {

/// How well a camera's place against its IMU is known before the walk, as standard deviations.
struct MountingDoubt {
  double shift = 0;
  double turn = 0;
};
constexpr MountingDoubt kBoomMounting{0.02, 2 * kDegree};
/// Of one camera's unit of length, before the IMU has shown it.
constexpr double kMonocularScaleSigma = 0.3;

/// A camera's motion since its last pose, in the odometry's own unit.
struct CameraStep {
  Time time;
  Pose step;
  bool lost = false;
};

struct VisualRun {
  std::vector<CameraStep> steps;
  Trajectory world_from_camera;
  std::vector<Vector3> points;
  std::size_t damaged = 0;  ///< frames
};

/// Runs our odometry over one camera or a stereo pair. For one camera, a filter on `second_imu` runs beside
/// it and hands it the scale whenever it knows that better. Either IMU may be null.
VisualRun runVisualOdometry(const std::vector<const CameraStream*>& cameras, const FrameStore& store,
                            const ImuLog* imu, const ImuLog* second_imu, const Progress& progress);

std::vector<CameraStep> stepsOf(const std::vector<OdometrySample>& odometry);

struct FusedPath {
  SpacePath path;
  CameraCalibration calibration;
};

/// Runs the filter over the steps several times, each from what the last has learnt.
FusedPath fuseSteps(const std::vector<CameraStep>& steps, const ImuLog& imu, const CameraCalibration& prior,
                    const Progress& progress = {});

/// If a shaft's recording has stereo video and no odometry, adds ours as a stream that measures height alone.
void addVisualHeight(Recording& recording, const FrameStore& store, const InspectionSettings& settings,
                     Warnings& warnings, const Progress& progress = {});

/// The IMU that sits nearest to the camera. Null if there is none.
const ImuLog* imuBeside(const CameraStream& camera, const std::vector<NamedImu>& imus);
void warnOfLosses(const std::vector<CameraStep>& steps, Warnings& warnings);

}  // namespace plumbline
