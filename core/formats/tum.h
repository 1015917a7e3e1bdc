#pragma once

#include "core/foundation/base/files.h"
#include "core/foundation/geometry/trajectory.h"

namespace plumbline {

/// One line a pose: seconds, x y z, then the quaternion as x y z w.
void writeTum(const Path& file, const Trajectory& trajectory);

}  // namespace plumbline
