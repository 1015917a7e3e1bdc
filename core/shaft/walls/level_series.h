#pragma once

#include <algorithm>
#include <vector>

#include "core/foundation/base/statistics.h"

namespace plumbline {

/// In levels. What stands proud over more height than this is the wall itself.
constexpr int kLedgeReach = 8;

/// Values at some of the levels, in ascending order.
struct LevelSeries {
  std::vector<double> levels;
  std::vector<double> values;

  void add(int level, double value) {
    levels.push_back(level);
    values.push_back(value);
  }

  [[nodiscard]] double at(int level) const { return levels.empty() ? 0 : interpolate(levels, values, level); }

  /// It keeps a step, and drops what has fewer than `reach` values.
  [[nodiscard]] LevelSeries runningMedian(int reach) const {
    LevelSeries smooth{levels, {}};
    for (auto at = values.begin(); at != values.end(); ++at)
      smooth.values.push_back(median({at - std::min<long>(reach, at - values.begin()),
                                      at + std::min<long>(reach + 1, values.end() - at)}));
    return smooth;
  }
};

}  // namespace plumbline
