#pragma once

#include "core/base/progress.h"
#include "core/capture/bench_plan.h"
#include "devices/manager/rig_access.h"

namespace plumbline {

/// Records the devices that the calibration needs into a new session. Cancelling ends it early and keeps it.
void recordOnBench(RigAccess& access, const DeviceSetup& setup, const BenchPlan& plan,
                   const Progress& progress);

}  // namespace plumbline
