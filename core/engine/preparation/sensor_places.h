#pragma once

#include "core/foundation/base/units.h"
#include "core/foundation/sensors/frame_tree.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// Where the sensors of a rig with several lidars sit. Unlike resolveRigGeometry it goes by frame names
/// alone, since one lidar must never be taken for another.
class SensorPlaces {
 public:
  SensorPlaces(const Recording& recording, const RigProfile& profile, const RecordedStream& main_sensor);

  /// Null unless the profile has a sensor of this kind in this frame.
  [[nodiscard]] const SensorProfile* profileOf(const RecordedStream& stream) const;
  /// A calibrated place in the profile, else the recording's, else the profile's.
  [[nodiscard]] std::optional<Pose> baseFrom(const RecordedStream& stream) const;

  /// From the profile's base frame.
  [[nodiscard]] const Pose& baseFromProfile() const { return base_from_profile_; }

 private:
  const RigProfile& profile_;
  FrameTree tree_;
  std::string base_frame_;
  Pose base_from_profile_;
};

/// The fullest stream of each lidar.
std::vector<const RecordedStream*> lidarsOf(const Recording& recording);

/// A lidar that slants by less counts as level.
constexpr double kNearlyLevel = 15 * kDegree;

/// The angle between a lidar's plane and the level.
double slantOf(const Pose& base_from_lidar, const Vector3& up_in_base);

/// The lidars of a shaft rig that do not lie level, provided that another does.
std::vector<const RecordedStream*> slantedLidarsOf(const Recording& recording, const RigProfile& profile);

}  // namespace plumbline
