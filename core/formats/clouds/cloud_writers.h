#pragma once

#include <optional>

#include "core/foundation/base/files.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// The coordinates that a cloud came in.
struct SourceFrame {
  Pose source_from_shaft;  ///< in metres
  double metres_per_unit = 1;
};

// Each writes colours if the cloud has them. PCD and PLY hold the deviation in metres too, and use doubles
// for a source's coordinates.

void writePcd(const Path& file, const Cloud& cloud, const std::optional<SourceFrame>& source = {});
void writePly(const Path& file, const Cloud& cloud, const std::optional<SourceFrame>& source = {});
/// LAS 1.2, in steps of about 0.1 mm.
void writeLas(const Path& file, const Cloud& cloud, const std::optional<SourceFrame>& source = {});

}  // namespace plumbline
