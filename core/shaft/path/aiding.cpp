#include "core/shaft/path/aiding.h"

namespace plumbline {
namespace {

/// Of the beam's angle from straight down.
constexpr double kLeastDownwardCosine = 0.9;
/// The standard deviation of one step of an odometer.
constexpr double kOdometerSigma = 0.005;
constexpr double kOdometerSigmaPerMetre = 0.05;

}  // namespace

std::optional<double> imuHeightFromRange(double range, const Rotation& world_from_base,
                                         const RigGeometry& rig) {
  const Vector3 beam = world_from_base * (rig.base_from_rangefinder.rotation * Vector3::UnitX());
  if (beam.z() > -kLeastDownwardCosine) return std::nullopt;
  const Vector3 lever = rig.base_from_imu.translation - rig.base_from_rangefinder.translation;
  return -range * beam.z() + (world_from_base * lever).z();
}

std::vector<Displacement> displacementsBetween(const OdometrySample& from, const OdometrySample& to,
                                               const Rotation& world_from_base, const RigGeometry& rig) {
  // Drivers mark an axis that they do not measure with a huge variance. Other values, 0 among them,
  // describe the pose's total drift and say nothing about one step.
  constexpr double kUnmeasuredVariance = 1e3;
  constexpr double kLongestStepSeconds = 1;
  if (toSeconds(to.time - from.time) > kLongestStepSeconds) return {};

  const Vector3 imu = rig.base_from_odometer.inverse() * rig.base_from_imu.translation;
  const Vector3 moved = to.odometry_from_sensor * imu - from.odometry_from_sensor * imu;
  const Rotation world_from_odometry =
      world_from_base * rig.base_from_odometer.rotation * to.odometry_from_sensor.rotation.conjugate();
  std::vector<Displacement> displacements;
  for (int axis = 0; axis < 3; ++axis) {
    if (!(to.pose_variance.at(axis) < kUnmeasuredVariance)) continue;
    displacements.push_back({world_from_odometry * Vector3::Unit(axis), moved[axis],
                             kOdometerSigma + kOdometerSigmaPerMetre * moved.norm()});
  }
  return displacements;
}

}  // namespace plumbline
