#pragma once

#include <functional>
#include <span>
#include <vector>

namespace plumbline {

struct SearchRange {
  double start = 0;
  double lowest = 0;
  double highest = 0;
  double first_step = 0;
};

/// The best point found of a smooth function of a few bounded variables, without derivatives (BOBYQA; Powell
/// 2009). An exception from `cost` ends the search and is passed on.
std::vector<double> minimise(const std::vector<SearchRange>& ranges, int most_evaluations,
                             const std::function<double(std::span<const double>)>& cost);

}  // namespace plumbline
