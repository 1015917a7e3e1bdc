#pragma once

#include "core/foundation/results/common_result.h"
#include "core/foundation/results/space_map.h"

namespace plumbline {

/// Of any space that is mapped, with no shaft assumed. Heights are in the map frame.
struct RoomResult : CommonResult {
  SpaceMap map;
};

/// It stands where a shaft has the reason for its verdict.
inline Text whyNoVerdict() {
  return Text::tr(
      "A map has no verdict. Its checks show how well it agrees with itself, not with the building.");
}

}  // namespace plumbline
