#pragma once

#include "core/rooms/backpack/backpack_model.h"

namespace plumbline {

// The measurements of the backpack's adjustment. Jacobians are by the spline's six values at that moment.

/// A patch's distance from its plane.
struct PatchResidual {
  double residual = 0;
  PoseVector by_pose;
  double by_plane_turn = 0;  ///< about the vertical through its anchor; its shift along the normal gives -1
  Eigen::Vector<double, kLidarTerms> by_lidar_terms;
};

/// `body_from_lidar` is the lidar's own, which the caller has at hand.
PatchResidual patchResidualOf(const Patch& patch, const Plane& plane, const PoseVector& pose,
                              const MountedLidar& lidar, const Pose& body_from_lidar);

/// What an IMU in the body would read. The rate's dependence on the attitude is left out of the Jacobians: it
/// is of the order of the rate itself.
struct ImuPrediction {
  Vector3 force;
  Vector3 rate;
  Eigen::Matrix3d force_by_acceleration;
  Eigen::Matrix3d force_by_angles;
  Eigen::Matrix3d rate_by_angle_rates;
};

ImuPrediction predictImu(const PoseVector& pose, const PoseVector& velocity, const PoseVector& acceleration);

}  // namespace plumbline
