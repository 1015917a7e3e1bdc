#pragma once

#include "core/foundation/base/progress.h"
#include "core/foundation/sensors/recording.h"
#include "core/simulation/ground_truth.h"
#include "core/simulation/scenario.h"

namespace plumbline {

/// Runs a scenario's legs and gives the sensors' measurements to `sink`.
GroundTruth simulate(const Scenario& scenario, MeasurementSink& sink, const Progress& progress = {});

}  // namespace plumbline
