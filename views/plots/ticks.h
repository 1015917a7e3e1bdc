#pragma once

#include "views/plots/height_plots.h"

namespace plumbline {

/// At most `most` values that are round (1, 2 or 5 times a power of ten apart) once multiplied by `unit`.
std::vector<double> ticksIn(const Range& metres, double unit, double most);

}  // namespace plumbline
