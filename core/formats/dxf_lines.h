#pragma once

#include <array>
#include <vector>

#include "core/foundation/base/files.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

using PlanLine = std::array<Vector2, 2>;

struct DxfLines {
  std::vector<PlanLine> lines;  ///< in the drawing's own units
  double metres_per_unit = 0;   ///< 0 if it does not say
};

/// The straight lines of a text DXF's model space: LINE, LWPOLYLINE and POLYLINE, inside blocks too.
DxfLines readDxfLines(const Path& file);

}  // namespace plumbline
