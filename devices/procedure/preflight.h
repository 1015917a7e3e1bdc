#pragma once

#include "core/engine/capture/capture_status.h"
#include "core/engine/capture/scan_plan.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// Sensors, disk space and calibration.
std::vector<PreflightCheck> preflightChecks(const std::vector<DeviceStatus>& devices, const RigProfile& rig,
                                            const ScanPlan& plan);

/// Compares the noise of an IMU at rest with what its profile says.
PreflightCheck checkImuAtRest(const std::vector<ImuSample>& samples, const RigProfile& rig);

}  // namespace plumbline
