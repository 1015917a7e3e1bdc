#include "core/foundation/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace plumbline {
namespace {

/// As std::nth_element, whose branches on noisy data are mispredicted half the time. These have none.
void selectNth(double* first, double* nth, double* last) {
  // Many equal values make no progress here, and are left to the library.
  for (int round = 0; round < 24 && last - first > 3; ++round) {
    double* middle = first + (last - first) / 2;
    const double pivot = std::max(std::min(*first, *middle), std::min(std::max(*first, *middle), last[-1]));
    double* split = first;
    for (double* next = first; next != last; ++next) {
      const double value = std::exchange(*next, *split);
      *split = value;
      split += static_cast<int>(value < pivot);
    }
    if (split == first) break;
    if (nth < split) {
      last = split;
    } else {
      first = split;
    }
  }
  std::nth_element(first, nth, last);
}

}  // namespace

double mean(std::span<const double> values) {
  if (values.empty()) return 0;
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double rootMeanSquare(std::span<const double> values) {
  if (values.empty()) return 0;
  const double sum = std::inner_product(values.begin(), values.end(), values.begin(), 0.0);
  return std::sqrt(sum / static_cast<double>(values.size()));
}

double quantileInPlace(std::span<double> values, double fraction) {
  if (values.empty()) return 0;
  const double rank = fraction * static_cast<double>(values.size() - 1);
  double* below = values.data() + static_cast<std::ptrdiff_t>(rank);
  double* end = values.data() + values.size();
  selectNth(values.data(), below, end);
  const double share = rank - std::floor(rank);
  return share == 0 ? *below : std::lerp(*below, *std::min_element(below + 1, end), share);
}

double quantile(std::vector<double> values, double fraction) {
  return quantileInPlace(values, fraction);
}

double median(std::vector<double> values) {
  return quantile(std::move(values), 0.5);
}

double robustSigma(std::vector<double> residuals) {
  constexpr double kSigmaPerMedianSize = 1.4826;
  for (double& residual : residuals) residual = std::abs(residual);
  return kSigmaPerMedianSize * median(std::move(residuals));
}

void LineFitter::add(double x, double y, double weight) {
  weight_ += weight;
  x_ += weight * x;
  y_ += weight * y;
  xx_ += weight * x * x;
  xy_ += weight * x * y;
}

LineFit LineFitter::fit() const {
  if (weight_ <= 0) return {};
  LineFit line{.centre = x_ / weight_, .value_at_centre = y_ / weight_, .weight = weight_};
  line.spread = std::max(0.0, xx_ - x_ * line.centre);
  if (line.spread > 1e-12 * xx_) line.slope = (xy_ - y_ * line.centre) / line.spread;
  return line;
}

double interpolate(std::span<const double> xs, std::span<const double> ys, double x) {
  const auto after = static_cast<std::size_t>(std::upper_bound(xs.begin(), xs.end(), x) - xs.begin());
  if (after == 0) return ys.front();
  if (after == xs.size()) return ys.back();
  return std::lerp(ys[after - 1], ys[after], (x - xs[after - 1]) / (xs[after] - xs[after - 1]));
}

}  // namespace plumbline
