#pragma once

#include "core/base/files.h"
#include "core/mapping/cloud.h"

namespace plumbline {

/// Binary PCD 0.7 with the float fields x, y, z and deviation, in metres, and rgb if the cloud has colours.
void writePcd(const Path& file, const Cloud& cloud);

}  // namespace plumbline
