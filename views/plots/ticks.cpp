#include "views/plots/ticks.h"

#include <cmath>

namespace plumbline {

std::vector<double> ticksIn(const Range& metres, double unit, double most) {
  const Range range{unit * metres.low, unit * metres.high};
  const double rough = range.size() / std::max(most, 1.5);
  if (!(rough > 0 && std::isfinite(rough))) return {};
  const double power = std::pow(10, std::floor(std::log10(rough)));
  double step = 10 * power;
  for (const double factor : {5, 2, 1}) {
    if (factor * power >= rough) step = factor * power;
  }
  std::vector<double> ticks;
  const double first = std::ceil(range.low / step);
  for (int i = 0; i < 200 && (first + i) * step <= range.high; ++i)
    ticks.push_back((first + i) * step / unit + 0.0);
  return ticks;
}

}  // namespace plumbline
