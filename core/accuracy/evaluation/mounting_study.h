#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// How a backpack's two side lidars are turned, left then right.
struct Mounting {
  std::array<double, 2> roll{};  ///< about the walking direction
  std::array<double, 2> lean{};  ///< from upright, about the shoulders
};

struct MountingScore {
  Mounting mounting;
  std::optional<double> angle_rms;  ///< between walls; nothing if the rig got lost
  std::optional<double> path_rms;
  double coverage = 0;  ///< share of the surfaces in sight of the route that were scanned
};

/// The eleven of Karam et al., table 2.
std::vector<Mounting> publishedMountings();
/// "ROLL:LEAN" for both lidars or "ROLL:LEAN/ROLL:LEAN" for each, in degrees, between commas.
std::optional<std::vector<Mounting>> parseMountings(const std::string& text);
std::string nameOf(const Mounting& mounting);

/// Walks each through the simulated floor with no IMU. The best comes first, by its path's error and its
/// coverage.
std::vector<MountingScore> studyMountings(const std::vector<Mounting>& mountings, std::uint64_t seed,
                                          const Progress& progress = {});

}  // namespace plumbline
