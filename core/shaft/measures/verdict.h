#pragma once

#include "core/foundation/results/shaft_result.h"

namespace plumbline {

/// A wall measured over less of the shaft's height than this decides nothing.
constexpr double kLeastCoverage = 0.85;

/// Sets the checks, the verdict and its reason. Without a datum only heights are checked, and unless one of
/// them fails, the reason stays as it was.
void judge(ShaftResult& result, const std::optional<DesignSize>& design, const RequiredHeights& required);

Text labelOf(const Check& check);

}  // namespace plumbline
