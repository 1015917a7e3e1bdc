#pragma once

#include "core/base/files.h"
#include "core/geometry/trajectory.h"

namespace plumbline {

/// One line a pose: seconds, x y z, then the quaternion as x y z w.
void writeTum(const Path& file, const Trajectory& trajectory);

}  // namespace plumbline
