#pragma once

#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/results/obstruction.h"

namespace plumbline {

/// Gives the obstruction that role among `choices`, in place of any earlier choice for it.
void chooseRole(std::vector<RoleChoice>& choices, const std::vector<Obstruction>& obstructions, int id,
                Role role, const Trajectory& shaft_from_base);

/// Gives each obstruction the role chosen for it, or else its default. Returns how many choices fit none.
int applyRoles(std::vector<Obstruction>& obstructions, const std::vector<RoleChoice>& choices,
               const Trajectory& frame_from_base);

}  // namespace plumbline
