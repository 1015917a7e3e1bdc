#pragma once

#include "core/foundation/results/obstruction.h"
#include "views/common/marks.h"

namespace plumbline {

/// How a view shows obstructions: not at all, as their outlines on the walls, or as boxes.
enum class ObstructionLook : std::uint8_t { kNone, kOnWalls, kBoxes };

QPen penFor(const Obstruction& obstruction, bool selected, double line_height);

/// All but the lift's own equipment carry their numbers.
void paintObstructions(QPainter& painter, const Inspection& inspection, ObstructionLook look,
                       std::optional<int> selected, const Projection& project);

/// The smallest that holds `point`, or whose number is at `position`. Null if there is none.
const Obstruction* obstructionAt(const Inspection& inspection, ObstructionLook look, const QPointF& position,
                                 const std::optional<Vector3>& point, const Projection& project);

/// Selects the obstruction that a click hits, if there is one.
bool clickObstruction(Selection& selection, const Inspection& inspection, ObstructionLook look,
                      const QPointF& position, const std::optional<Vector3>& point,
                      const Projection& project);

}  // namespace plumbline
