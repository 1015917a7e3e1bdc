#include "tests/support/outside_cameras.h"

#include "core/accuracy/evaluation/trajectory_error.h"
#include "core/engine/pipelines/visual_path.h"
#include "core/formats/number_table.h"
#include "core/formats/survey_files.h"
#include "core/foundation/base/random.h"
#include "tests/support/workspace.h"

namespace plumbline {

RecoveredCalibration recoverOnEuroc(double scale) {
  const Path folder = outsideData("real/imu/euroc_v102");
  ImuLog imu;
  // As the data set's authors give them.
  imu.noise = {.gyro_density = 1.6968e-4, .gyro_walk = 1.9393e-5, .accel_density = 2e-3, .accel_walk = 3e-3};
  for (const NumberRow& row : readNumberTable(folder / "imu0/data.csv", {.numbers = 7}).rows)
    imu.samples.push_back({timeFromNanoseconds(std::llround(row.numbers[0])),
                           {},
                           Vector3(&row.numbers[1]),
                           Vector3(&row.numbers[4])});
  Random random(1);
  const auto noise = [&](double sigma) {
    return Vector3{random.normal(sigma), random.normal(sigma), random.normal(sigma)};
  };
  std::vector<OdometrySample> poses;
  for (const auto& [time, pose] : readTrajectory(folder / "gt0/data.csv")) {
    if (time < imu.samples.back().time &&
        (poses.empty() || time - poses.back().time > std::chrono::milliseconds(49)))
      poses.push_back({time,
                       {pose.rotation * rotationFromVector(noise(0.2 * kDegree)),
                        (pose.translation + noise(0.005)) / scale}});
  }
  const CameraCalibration found =
      fuseSteps(stepsOf(poses), imu, {{}, {1, 0.4}, 0.02, 2 * kDegree}).calibration;
  const std::vector<double> truth =
      readNumberTable(folder / "gt0/data.csv", {.numbers = 17}).rows.at(2 * poses.size() - 2).numbers;
  return {found.scale.value / scale - 1, (found.gyro_bias - Vector3(&truth[11])).norm()};
}

double farthestFromStart(const Path& trajectory) {
  const Trajectory path = readTrajectory(trajectory);
  double farthest = 0;
  for (const TimedPose& node : path)
    farthest = std::max(farthest, (node.pose.translation - path.front().pose.translation).norm());
  return farthest;
}

double depthFramesError(const Path& trajectory) {
  const Trajectory path = readTrajectory(trajectory);
  Trajectory given;
  for (const TimedPose& node : path) {
    std::ifstream numbers = openForReading(outsideData("real/depth/tsdf_fusion_50frames/frame-000" +
                                                       std::to_string(150 + given.size()) + ".pose.txt"));
    Eigen::Matrix<double, 4, 4, Eigen::RowMajor> matrix;
    for (double& value : std::span(matrix.data(), 16)) numbers >> value;
    given.push_back({node.time,
                     {Rotation(Eigen::Matrix3d(matrix.topLeftCorner<3, 3>())).normalized(),
                      matrix.topRightCorner<3, 1>()}});
  }
  return evaluateTrajectory(path, given, Alignment::kRigid).figure("ate_rmse_m");
}

}  // namespace plumbline
