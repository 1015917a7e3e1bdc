#pragma once

#include "core/foundation/results/shaft_result.h"

namespace plumbline {

/// The largest box, by area, inside `walls` that keeps out of every obstruction with one of the `counted`
/// roles. Where a box of other proportions would take a `design` that this one does not, it is that box.
/// Branch and bound finds it exactly.
ClearBox largestBox(const ClearBox& walls, const std::vector<Obstruction>& obstructions,
                    std::initializer_list<Role> counted, const std::optional<DesignSize>& design);

}  // namespace plumbline
