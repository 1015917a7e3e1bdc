#pragma once

#include <optional>
#include <vector>

#include "core/foundation/geometry/pose.h"

namespace plumbline {

struct SensorLog;

/// Where one sweep puts a rig that hangs at one height.
struct RestFix {
  double seconds = 0;
  double heading = 0;
  Vector2 offset = Vector2::Zero();  ///< of the lidar from the midpoint between opposite walls
};

/// The gusts' strength, as the RMS acceleration that they give the rig on each axis.
struct RestDraught {
  double likely = 0;
  double least = 0;  ///< the truth lies between these two, 19 times in 20
  double most = 0;
  bool is_felt = false;  ///< if not, still air explains the rest as well, and only `most` means anything
};

/// In order of time. Throws an Error unless the lidar lies level in a rectangular shaft.
std::vector<RestFix> restFixesOf(const SensorLog& log);

/// Gusts make a swing's size and phase wander from a free pendulum's. Nothing if the fixes are too few, or
/// show no swing whose period they could time.
std::optional<RestDraught> estimateRestDraught(const std::vector<RestFix>& fixes);

}  // namespace plumbline
