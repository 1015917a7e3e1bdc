#pragma once

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/walls/survey_errors.h"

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

/// The first door of each storey, from the bottom up.
std::vector<std::size_t> firstDoorsOfStoreys(const std::vector<Landing>& landings);

/// The tape's figure for a door's sill, if the survey was adjusted to it.
std::optional<double> tapedSillOf(const ShaftResult& result, std::size_t door);

/// From a result's levels and landings, whose sills' sigmas must be their edges' alone. Heights count from
/// finished floors where those are known. `door_at_bottom`: the survey ends in an opening, above its sill.
ShaftHeights measureHeights(const ShaftResult& result, const ShaftEnds& ends, const SurveyErrors& errors,
                            bool door_at_bottom);

/// "below 0.8 m, 6.1 to 7.0 m, above 22.0 m"
Text labelOf(const std::vector<HeightSpan>& unsurveyed);

}  // namespace plumbline
