#include "core/shaft/walls/wall_doubling.h"

#include <algorithm>
#include <map>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

struct DoublingOptions {
  int band_levels = 5;
  std::size_t fewest_points = 150;  ///< of one wall in one band
  std::size_t fewest_bands = 6;
  double stray_sigmas = 4;
  double thinnest_share = 0.1;
  double least_noise_m = 5e-4;
  /// Of the mean variance to the thinnest. Noise alone gives up to the first, as it goes with range and
  /// incidence.
  double noise_ratio = 1.4;
  double sure_ratio = 2;
};
constexpr DoublingOptions kDoubling;

/// Each point's distance from the cell's mean, widened for the freedom that the mean took.
void addSpread(const SampledCell& cell, std::vector<double>& spread) {
  if (cell.samples.size() < 2) return;
  const auto count = static_cast<double>(cell.samples.size());
  double middle = 0;
  for (const WallSample& sample : cell.samples) middle += sample.off_line / count;
  for (const WallSample& sample : cell.samples)
    spread.push_back((sample.off_line - middle) * std::sqrt(count / (count - 1)));
}

/// Not a median, which would overlook the fainter sheet.
double thicknessOf(std::vector<double> spread) {
  for (int round = 0; round < 2; ++round) {
    const double limit = kDoubling.stray_sigmas * rootMeanSquare(spread);
    std::erase_if(spread, [&](double value) { return std::abs(value) > limit; });
  }
  return rootMeanSquare(spread);
}

}  // namespace

double measureDoubling(std::span<const SampledCell> cells) {
  std::map<int, PerWall<std::vector<double>>> bands;
  for (const SampledCell& cell : cells) addSpread(cell, bands[cell.level / kDoubling.band_levels][cell.wall]);
  std::vector<double> variances;
  for (auto& [band, spreads] : bands) {
    for (const int axis : {0, 1}) {
      std::vector<double>& low = spreads[lowWall(axis)];
      std::vector<double>& high = spreads[highWall(axis)];
      if (std::min(low.size(), high.size()) >= kDoubling.fewest_points)
        variances.push_back(square(std::min(thicknessOf(std::move(low)), thicknessOf(std::move(high)))));
    }
  }
  if (variances.size() < kDoubling.fewest_bands) return 0;
  const double thinnest =
      std::max(square(kDoubling.least_noise_m), quantile(variances, kDoubling.thinnest_share));
  const double usual = mean(variances);
  const double belief =
      (usual / thinnest - kDoubling.noise_ratio) / (kDoubling.sure_ratio - kDoubling.noise_ratio);
  return belief > 0 ? std::sqrt(std::min(1.0, belief) * (usual - thinnest)) : 0;
}

}  // namespace plumbline
