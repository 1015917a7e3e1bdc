#pragma once

#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/pose.h"
#include "core/foundation/geometry/walls.h"

namespace plumbline {

/// What lies deeper behind a face than this may be removed.
constexpr double kThinnestWall = 0.07;

/// Removes the far faces of the walls, which a scan from the lobby shows just behind the near ones.
void removeFarFaces(Cloud& cloud, const Outline& lowest, const Vector2& lean);

}  // namespace plumbline
