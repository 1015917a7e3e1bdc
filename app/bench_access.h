#pragma once

#include "core/accuracy/calibration/bench_plan.h"
#include "core/foundation/base/progress.h"
#include "views/accuracy/calibration_dialog.h"
#include "views/devices/rig_choice.h"

namespace plumbline {

/// With the demo rig or the real devices, as `choice` says.
void recordForCalibration(const RigChoice& choice, const BenchPlan& plan, const Progress& progress);
BenchAccess benchAccess();

}  // namespace plumbline
