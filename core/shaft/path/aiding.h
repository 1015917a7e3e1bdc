#pragma once

#include <optional>
#include <vector>

#include "core/foundation/sensors/sensor_log.h"

// What the rangefinder and an odometer say about the IMU's motion, for the filter and the batch alike.

namespace plumbline {

/// The IMU's height above the surface that the beam meets. Nothing unless the beam points down.
std::optional<double> imuHeightFromRange(double range, const Rotation& world_from_base,
                                         const RigGeometry& rig);

/// The IMU moved `distance` along the unit vector `direction`.
struct Displacement {
  Vector3 direction;
  double distance = 0;
  double sigma = 0;
};

/// One for each axis that the odometer measures. Only differences are used: its frame drifts and need not
/// be level. `world_from_base` is the attitude at `to`.
std::vector<Displacement> displacementsBetween(const OdometrySample& from, const OdometrySample& to,
                                               const Rotation& world_from_base, const RigGeometry& rig);

/// Odometry is differenced over steps this long, so that its jitter does not swamp the motion.
constexpr Duration kOdometryStep = std::chrono::milliseconds(250);

}  // namespace plumbline
