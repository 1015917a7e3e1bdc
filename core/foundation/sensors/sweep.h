#pragma once

#include <vector>

#include "core/foundation/sensors/measurements.h"
#include "core/foundation/sensors/mount.h"

namespace plumbline {

struct LidarCorrection;

/// A return in the lidar's plane.
struct Beam {
  float x = 0;
  float y = 0;
  float share = 0;  ///< its place in the message, from 0 for the first beam to 1 for the last
};

/// A scan made ready for geometry: only real returns, without glare and mixed edge returns.
struct Sweep {
  Time start;
  Duration length{};
  bool timing_stated = true;  ///< false if the scan gave no time between beams
  std::vector<Beam> beams;
  std::size_t rejected = 0;  ///< returns removed as glare or mixed

  [[nodiscard]] Time end() const { return start + length; }
  [[nodiscard]] Time middle() const { return start + length / 2; }
};

/// How far through its sweep a beam was measured, from 0 to 1.
inline float timeShare(const Beam& beam, BeamOrder order) {
  if (order == BeamOrder::kInstant) return 0;
  return order == BeamOrder::kReverse ? 1 - beam.share : beam.share;
}

/// `turn_period` stands in when the scan does not say how long it took.
Sweep makeSweep(const LaserScan& scan, Duration turn_period, const LidarCorrection& correction);

}  // namespace plumbline
