#pragma once

#include "core/findings/finding.h"
#include "core/imaging/colouring.h"
#include "core/mapping/deviation_map.h"

namespace plumbline {

/// Rust, water and cracks. They are sought on the mosaics, where a defect shows once however many photographs
/// saw it.
Findings suggestFromMosaics(const Album& album, const PerWall<WallOverview>& overviews,
                            const ShaftShape& shape, const Progress& progress);

/// Rounded swellings that stand proud of the wall beside them.
Findings suggestBulges(const PerWall<DeviationMap>& maps, const ShaftShape& shape);

}  // namespace plumbline
