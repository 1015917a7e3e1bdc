#pragma once

#include "core/accuracy/evaluation/evaluation.h"
#include "core/formats/dxf_lines.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/results/space_map.h"

namespace plumbline {

/// Lays a map's walls on a drawing to pair them with its lines. It then compares angles and distances within
/// each, so that the result does not depend on that fit: Karam et al. (2019), section 6.2.2. Throws an Error
/// if the two do not show the same place.
Evaluation evaluateAgainstPlan(const std::vector<MapWall>& walls, DxfLines drawing,
                               const Progress& progress = {});

}  // namespace plumbline
