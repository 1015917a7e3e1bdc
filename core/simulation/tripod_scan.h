#pragma once

#include "core/base/progress.h"
#include "core/sensors/recording.h"
#include "core/simulation/ground_truth.h"

namespace plumbline {

/// Levelled scans from stations up the shaft, registered in map coordinates, with the pit floor and cluttered
/// lobbies.
GroundTruth simulateTripod(const Scenario& scenario, MeasurementSink& sink, const Progress& progress = {});

}  // namespace plumbline
