#pragma once

#include "core/engine/jobs/simulated_session.h"

namespace plumbline {

/// A short shaft with two targets, rust, water and a crack; on a cable, a bulge too.
Scenario photographedShaft(Preset preset, std::uint64_t seed = 1);

Inspection simulateAndInspect(const Scenario& scenario, const Path& session);

/// The blue paint within 0.3 m of a place on a wall.
struct BlueSpot {
  double along = 0;
  double height = 0;
  double spread = 0;  ///< RMS distance from its centre: 41 mm for a sharp 100 mm square
};

BlueSpot blueSpotOnMosaic(const Inspection& inspection, const Mark& near);
/// Read from cloud.pcd by its header alone.
BlueSpot blueSpotInPcd(const Path& file, const Mark& near);

/// The suggestions that lie on `mark`.
int suggestionsAt(const Inspection& inspection, const std::string& kind, const Mark& mark);

}  // namespace plumbline
