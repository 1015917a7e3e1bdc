#pragma once

#include "core/foundation/geometry/pose_spline.h"
#include "core/foundation/results/space_map.h"
#include "core/rooms/plan/plane_map.h"

namespace plumbline {

/// A lidar on the body, with what self-calibration has changed so far.
struct MountedLidar {
  Pose nominal;
  Eigen::Vector<double, kLidarTerms> change = Eigen::Vector<double, kLidarTerms>::Zero();

  [[nodiscard]] double operator[](LidarTerm term) const { return change[static_cast<int>(term)]; }
  [[nodiscard]] Pose bodyFromLidar() const {
    return {rotationFromVector(change.tail<3>()) * nominal.rotation,
            nominal.translation + change.segment<3>(static_cast<int>(LidarTerm::kShiftX))};
  }
  [[nodiscard]] Vector2 pointOf(const Patch& patch) const {
    return (1 + (*this)[LidarTerm::kRangeScale]) * patch.point.cast<double>() +
           (*this)[LidarTerm::kRangeOffset] * patch.per_range_offset.cast<double>() +
           (*this)[LidarTerm::kAngleScale] * patch.per_angle_scale.cast<double>();
  }
};

/// All that is estimated. The body has the base's axes and sits in the IMU, whose readings then need no lever
/// arm.
struct BackpackModel {
  static constexpr Duration kKnotSpacing = std::chrono::milliseconds(100);

  /// It reads only where the log's sensors sit.
  explicit BackpackModel(const SpaceLog& rig)
      : body_from_base{Rotation::Identity(), -rig.base_from_imu.translation},
        body_from_imu(rig.base_from_imu.rotation) {
    for (const LidarLog& lidar : rig.lidars) lidars.push_back({body_from_base * lidar.base_from_lidar});
  }

  [[nodiscard]] PlacedCut place(const Cut& cut) const {
    const MountedLidar& lidar = lidars[cut.lidar];
    const Pose body_from_lidar = lidar.bodyFromLidar();
    return placeCut(
        cut, {lidar.pointOf(cut.patches[0]), lidar.pointOf(cut.patches[1]), lidar.pointOf(cut.patches[2])},
        [&](Time time) { return world_from_body.at(time) * body_from_lidar; });
  }

  Pose body_from_base;
  Rotation body_from_imu;
  std::vector<MountedLidar> lidars;
  PoseSpline world_from_body{{}, kKnotSpacing, PoseVector::Zero()};
  PlaneMap map;
  PoseVector imu_bias = PoseVector::Zero();  ///< force, then rate, in the body's axes
};

}  // namespace plumbline
