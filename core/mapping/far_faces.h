#pragma once

#include "core/geometry/walls.h"
#include "core/mapping/cloud.h"

namespace plumbline {

/// Removes the far faces of the walls, which a scan from the lobby shows just behind the near ones.
void removeFarFaces(Cloud& cloud, const Outline& outline);

}  // namespace plumbline
