#pragma once

#include "core/findings/finding.h"
#include "core/inspection/result.h"
#include "core/mapping/shaft_shape.h"

namespace plumbline {

/// Where a finding is, and how large.
struct FindingPlace {
  Wall wall = Wall::kFront;
  double along = 0;
  double height = 0;
  std::optional<double> length;
  std::optional<double> area;
  std::optional<std::size_t> landing;  ///< the one whose sill is nearest
};

FindingPlace placeOf(const Finding& finding, const ShaftShape& shape, const std::vector<Landing>& landings);

}  // namespace plumbline
