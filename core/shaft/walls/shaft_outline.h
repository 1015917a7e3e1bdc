#pragma once

#include <optional>
#include <vector>

#include "core/foundation/base/error.h"
#include "core/foundation/geometry/pose.h"
#include "core/foundation/geometry/walls.h"

namespace plumbline {

/// The shaft is of a shape that cannot be measured.
struct NotRectangular : Error {
  NotRectangular() : Error(Text::tr("the scans do not show the four walls of a rectangular shaft")) {}
};

struct ShaftOutline {
  double wall_angle = 0;  ///< turn the points by minus this to lay the walls along the axes
  Outline outline;        ///< after that turn
};

/// Finds the rectangle that encloses the origin in most of the `cuts`, among landings, doors and rails.
/// Short straight chords give the walls' direction and a few candidate faces on each side, and the four faces
/// that close a rectangle best are taken. Each cut is in beam order. Nothing if the space is not rectangular.
std::optional<ShaftOutline> findShaftOutline(const std::vector<std::vector<Vector2>>& cuts);

}  // namespace plumbline
