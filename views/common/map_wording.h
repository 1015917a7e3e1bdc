#pragma once

#include "core/foundation/results/room_result.h"
#include "views/common/result_wording.h"

namespace plumbline {

struct MappedRoom;

/// Its size, and how far the rig went.
QString mapSentence(const SpaceMap& map);
QString mapDatumSentence(const SpaceMap& map);
/// The checks that need no ground truth, and what the map was made from.
Table mapTable(const RoomResult& result);
Table selfCalibrationTable(const SpaceMap& map);
std::vector<Chart> mapCharts(const MappedRoom& room);

}  // namespace plumbline
