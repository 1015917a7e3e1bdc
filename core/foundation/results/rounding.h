#pragma once

#include "core/foundation/results/room_result.h"
#include "core/foundation/results/shaft_result.h"

namespace plumbline {

/// The result with each figure as result.json rounds it, so that window, report and file agree. Throws an
/// Error if a figure that must be there is not a number.
ShaftResult roundedAsPublished(ShaftResult result);
RoomResult roundedAsPublished(RoomResult result);

}  // namespace plumbline
