#pragma once

#include "core/foundation/results/result.h"
#include "core/shaft/walls/shaft_shape.h"
#include "core/survey/findings/finding.h"

namespace plumbline {

/// Where a finding is, and how large.
struct FindingPlace {
  Wall wall = Wall::kFront;
  double along = 0;
  double height = 0;
  std::optional<double> length;
  std::optional<double> area;
  std::optional<std::size_t> landing;  ///< the one whose sill is nearest
  std::optional<Vector2> in_plan{};    ///< in a space, where it stands for the wall and the distance along it
};

FindingPlace placeOf(const Finding& finding, const ShaftShape& shape, const std::vector<Landing>& landings);
/// In a shaft or in a space.
FindingPlace placeIn(const InspectionResult& result, const ShaftShape& shape, const Finding& finding);

}  // namespace plumbline
