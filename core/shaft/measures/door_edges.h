#pragma once

#include "core/foundation/results/shaft_result.h"
#include "core/shaft/measures/wall_rows.h"

namespace plumbline {

/// Measures the sill, the head and the jambs of the opening from row `first` to row `last`. There must be a
/// row below it.
Landing measureOpening(const WallRows& rows, std::size_t first, std::size_t last, const SurveyErrors& errors);

}  // namespace plumbline
