#pragma once

#include "core/shaft/walls/wall_samples.h"

namespace plumbline {

/// The RMS by which the sheets of different scans lie apart, from the walls' thickness alone. 0 if none
/// shows.
///
/// Scatter and roughness thicken a wall evenly, or by itself. A misplaced scan thickens two opposite walls
/// alike, and only as far as it reaches. So each pair counts by its thinner wall, and only beyond the
/// thinnest stretches of the shaft.
double measureDoubling(std::span<const SampledCell> cells);

}  // namespace plumbline
