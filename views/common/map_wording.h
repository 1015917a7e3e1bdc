#pragma once

#include "core/foundation/results/space_map.h"
#include "views/common/result_wording.h"

namespace plumbline {

struct Inspection;

/// Its size, and how far the rig went.
QString mapSentence(const SpaceMap& map);
QString mapDatumSentence(const SpaceMap& map);
/// The checks that need no ground truth, and what the map was made from.
Table mapTable(const InspectionResult& result);
Table selfCalibrationTable(const SpaceMap& map);
std::vector<Chart> mapCharts(const Inspection& inspection);

}  // namespace plumbline
