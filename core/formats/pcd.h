#pragma once

#include "core/base/files.h"
#include "core/mapping/cloud.h"

namespace plumbline {

/// Binary PCD 0.7 with the float fields x, y, z and deviation, all in metres.
void writePcd(const Path& file, const Cloud& cloud);

}  // namespace plumbline
