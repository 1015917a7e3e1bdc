#pragma once

#include "core/accuracy/calibration/calibration.h"
#include "core/accuracy/calibration/photographs.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// How brightness falls off from the lens's axis, in photographs of an even white. The logarithm of
/// the brightness is fitted as a quadratic in 1 - cos(angle from the axis).
Calibration calibrateVignetting(const std::vector<NamedPhoto>& photos, const SensorProfile& camera);

}  // namespace plumbline
