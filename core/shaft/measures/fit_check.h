#pragma once

#include "core/shaft/measures/wall_regions.h"
#include "core/shaft/measures/wall_survey.h"

namespace plumbline {

/// Each cell's position, signed so that more is farther into the shaft, with the same smoothing as the clear
/// box has.
PerWall<WallGrid> inwardGrids(const WallSurvey& survey, const ClearBox& inside_walls);

/// Places the design box where the least volume of wall and structure lies inside it. If it fits, it is
/// centred in the clear box.
FitCheck checkFit(const PerWall<WallGrid>& walls, const std::vector<Obstruction>& obstructions,
                  const ClearBox& clear, const DesignSize& design);

}  // namespace plumbline
