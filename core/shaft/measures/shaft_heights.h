#pragma once

#include "core/foundation/results/shaft_result.h"

namespace plumbline {

/// Nothing passes when more than this is known not to have been surveyed.
constexpr double kMostUnsurveyedBottom = 1;
constexpr double kMostUnsurveyedTop = 3;

/// What the survey shows of the shaft's two ends. A floor that was seen is at height 0.
struct ShaftEnds {
  FloorSight floor = FloorSight::kUnseen;
  double floor_sigma = 0;
  std::optional<Measured> ceiling{};
  std::optional<double> open_up_to{};  ///< a height that the shaft is known to reach
};

/// From a result's levels and landings. `door_at_bottom`: the survey ends in an opening, above its sill.
ShaftHeights measureHeights(const ShaftResult& result, const ShaftEnds& ends, bool door_at_bottom);

/// "below 0.8 m, 6.1 to 7.0 m, above 22.0 m"
Text labelOf(const std::vector<HeightSpan>& unsurveyed);

}  // namespace plumbline
