#pragma once

#include "core/accuracy/calibration/bench_plan.h"
#include "core/foundation/base/progress.h"
#include "devices/manager/rig_access.h"

namespace plumbline {

/// Records the devices that the calibration needs into a new session. Cancelling ends it early and keeps it.
void recordOnBench(RigAccess& access, const DeviceSetup& setup, const BenchPlan& plan,
                   const Progress& progress);

}  // namespace plumbline
