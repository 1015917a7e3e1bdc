#pragma once

#include "core/foundation/geometry/cloud.h"
#include "core/foundation/results/chart.h"
#include "core/foundation/results/space_map.h"

namespace plumbline {

/// Walls that are long, and in a 3D map tall, enough not to be furniture.
std::vector<MapWall> structuralWalls(const std::vector<MapWall>& walls);

/// Checks that need no ground truth, because most walls are built square and of a few thicknesses.
/// These are the architectural constraints of Karam et al. (2019), section 6.2.1.
void checkArchitecture(SpaceMap& map);

/// Histograms of the angles' errors and the walls' thicknesses.
std::vector<Chart> architectureCharts(const SpaceMap& map);
/// The cloud's slabs must be in random order.
Chart residualChart(const Cloud& cloud);

}  // namespace plumbline
