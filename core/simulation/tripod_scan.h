#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"
#include "core/simulation/ground_truth.h"

namespace plumbline {

/// Scans as the scenario's ScanSpec says, registered in map coordinates. Those from stations up the shaft
/// come with cluttered lobbies. Each point carries the number of its set-up, from 1.
GroundTruth simulateTripod(const Scenario& scenario, MeasurementSink& sink, const Progress& progress = {});

}  // namespace plumbline
