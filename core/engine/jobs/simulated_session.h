#pragma once

#include "core/engine/jobs/jobs.h"
#include "core/simulation/ground_truth.h"
#include "core/simulation/walk.h"

namespace plumbline {

/// Writes a session that holds a simulated recording and its mount, and none of the truth.
GroundTruth simulateSession(const Scenario& scenario, const Path& session, Overwrite overwrite,
                            const Progress& progress = {});

/// The same for a backpack or a cart. Returns the true path.
Trajectory simulateSession(const WalkScenario& scenario, const RigFile& rig, const Path& session,
                           Overwrite overwrite, const Progress& progress = {});

/// Simulates a leaning shaft with a bulge into `session`, and inspects it against its design size.
Inspection inspectDemo(const Path& session, Overwrite overwrite, const Progress& progress = {});

}  // namespace plumbline
