#pragma once

#include "core/inspection/result.h"

namespace plumbline {

/// A wall measured over less of the shaft's height than this decides nothing.
constexpr double kLeastCoverage = 0.85;

/// Sets the checks, the verdict and its reason, for a result that has a datum.
void judge(InspectionResult& result, const std::optional<DesignSize>& design);

Text labelOf(const Check& check);

}  // namespace plumbline
