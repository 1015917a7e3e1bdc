#pragma once

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/measures/wall_regions.h"

namespace plumbline {

/// Sets all that hangs on the obstructions' roles: the clear box, the fit, the landings' setbacks and the
/// verdict. The result must have `inside_walls`. `walls` is needed only with a design size.
void settleClearance(ShaftResult& result, const PerWall<WallGrid>& walls,
                     const std::optional<DesignSize>& design, const RequiredHeights& required);

}  // namespace plumbline
