#pragma once

#include "core/calibration/calibration.h"
#include "core/calibration/photographs.h"
#include "core/sensors/rig_profile.h"

namespace plumbline {

/// How brightness falls off from the lens's axis, in photographs of an even white.
Calibration calibrateVignetting(const std::vector<NamedPhoto>& photos, const SensorProfile& camera);

}  // namespace plumbline
