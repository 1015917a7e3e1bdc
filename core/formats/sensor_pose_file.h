#pragma once

#include "core/foundation/base/files.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// The `T_BS` of a EuRoC sensor.yaml, or no offset if it has none. It is read in camera_file.cpp.
Pose readBodyFromSensor(const Path& file);

}  // namespace plumbline
