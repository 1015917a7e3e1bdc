#pragma once

#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/foundation/sensors/sweep.h"

namespace plumbline {

/// A time during which a lidar stood still.
struct Station {
  Time from;
  Time to;
};

std::vector<Sweep> sweepsOf(const RecordedStream& lidar, const LidarCorrection& correction);
std::vector<Vector2> pointsOf(const Sweep& sweep);

/// An even choice of at most `most`.
std::vector<Station> findStations(const std::vector<Sweep>& sweeps, std::size_t most);
/// Throws an Error that says what to do if too few were found.
void requireStations(std::size_t found, std::size_t fewest);
/// The station's sweeps as one with less noise, in order of angle.
std::vector<Vector2> averagedScan(const std::vector<Sweep>& sweeps, const Station& station);

/// The walls of a rectangular room around a lidar, anticlockwise.
struct RoomView {
  double direction = 0;                            ///< in which the first wall lies
  std::array<std::optional<double>, 4> distances;  ///< nothing for a wall that is not seen

  [[nodiscard]] std::optional<double> across(int wall) const {
    return distances.at(wall) && distances.at(wall + 2)
               ? std::optional(*distances.at(wall) + *distances.at(wall + 2))
               : std::nullopt;
  }
};

RoomView viewOfRoom(std::span<const Vector2> points);

}  // namespace plumbline
