#pragma once

#include "core/engine/jobs.h"
#include "core/simulation/ground_truth.h"

namespace plumbline {

/// Writes a session that holds a simulated recording and its mount, and none of the truth.
GroundTruth simulateSession(const Scenario& scenario, const Path& session, Overwrite overwrite,
                            const Progress& progress = {});

/// Simulates a leaning shaft with a bulge into `session`, and inspects it against its design size.
Inspection inspectDemo(const Path& session, Overwrite overwrite, const Progress& progress = {});

}  // namespace plumbline
