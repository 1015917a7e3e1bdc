#pragma once

#include "core/shaft/path/wall_tracking.h"

namespace plumbline {

/// A slanted lidar's sight of a level face: a sill, a lintel, a lobby's floor or the pit floor.
struct LedgeSighting {
  double seconds = 0;
  std::size_t ledge = 0;
  double rise = 0;  ///< from the IMU to the face, as measured
  /// From the IMU, in the survey's axes, as expected. The measured one would let a fit explain its own noise.
  Vector3 lever;
  bool is_pit_floor = false;
};

/// `survey_from_lidar` need be right only to a centimetre or two, with the walls centred on the origin.
std::vector<LedgeSighting> findLedges(const SensorLog& log, const InertialTrack& track,
                                      const std::vector<WallFix>& fixes, const Trajectory& survey_from_lidar,
                                      BeamOrder order);

}  // namespace plumbline
