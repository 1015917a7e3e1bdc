#pragma once

#include "core/foundation/sensors/sensor_log.h"

namespace plumbline {

/// For a scan that does not say how long it took.
constexpr Duration kUsualShaftTurn = std::chrono::milliseconds(100);

/// A connected shaft rig is as its profile says.
RigGeometry liveGeometryOf(const RigProfile& profile);

}  // namespace plumbline
