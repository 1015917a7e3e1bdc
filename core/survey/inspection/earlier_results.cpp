#include "core/survey/inspection/earlier_results.h"

#include "core/foundation/results/rounding.h"
#include "core/shaft/measures/verdict.h"

namespace plumbline {

void widenFormerScaleSigma(Inspection& inspection) {
  ShaftResult& result = inspection.result;
  const SensorProfile* lidar = inspection.settings.rig.profile.find(StreamKind::kLidar);
  const double stated = result.quality.lidar_scale_sigma;
  const double sigma = lidar == nullptr ? SensorNoise::kUncalibratedScale : lidar->noise.scale;
  if (result.fromCloud() || !result.budgets.empty() || result.quality.point_sigma || result.levels.empty() ||
      sigma <= stated)
    return;

  const auto widen = [&](Measured& size) {
    size.sigma = std::sqrt(square(size.sigma) + square(size.value) * (square(sigma) - square(stated)));
  };
  std::vector<std::optional<Measured>*> sizes{&result.clear_width, &result.clear_depth,
                                              &result.width_with_undecided, &result.depth_with_undecided};
  for (LevelSize& level : result.levels) sizes.insert(sizes.end(), {&level.width, &level.depth});
  for (Landing& landing : result.landings)
    sizes.insert(sizes.end(), {&landing.shaft_width, &landing.shaft_depth});
  for (std::optional<Measured>* size : sizes) {
    if (*size) widen(**size);
  }
  if (result.inside_walls) std::ranges::for_each(result.inside_walls->size, widen);
  result.quality.lidar_scale_sigma = sigma;
  if (inspection.settings.design && result.datum != Datum::kNone)
    judge(result, inspection.settings.design, inspection.settings.required);
  result.warnings.push_back(Text::tr(
      "An earlier release made this result. The sizes' uncertainties were widened, since the lidar is not "
      "calibrated. Inspect it again to allow for a steady draught and the rangefinder's bias too."));
  result = roundedAsPublished(std::move(result));
}

}  // namespace plumbline
