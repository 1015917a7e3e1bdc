#pragma once

#include "core/shaft/walls/deviation_map.h"
#include "core/survey/findings/finding.h"
#include "core/survey/imaging/colouring.h"

namespace plumbline {

/// Rust, water and cracks. They are sought on the mosaics, where a defect shows once however many photographs
/// saw it.
Findings suggestFromMosaics(const Album& album, const PerWall<WallOverview>& overviews,
                            const ShaftShape& shape, const Progress& progress);

/// Rounded swellings that stand proud of the wall beside them.
Findings suggestBulges(const PerWall<DeviationMap>& maps, const ShaftShape& shape);

}  // namespace plumbline
