#include "views/plots/height_plots.h"

#include <algorithm>

#include "views/common/result_wording.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {

HeightPlots emptyPlots(const ShaftResult& result, const Text& caption) {
  HeightPlots plots{
      {}, shown(caption), {std::min(0.0, result.lowest_height), result.highest_height + 0.4}, {}};
  for (const Landing& landing : result.landings) plots.sills.push_back(landing.sill_height.value);
  return plots;
}

Range extentOf(const std::vector<ProfileRow>& rows, double sigmas) {
  Range extent{rows.front().deviation.value, rows.front().deviation.value};
  for (const auto& [height, measured] : rows) {
    extent = {std::min(extent.low, measured.value - sigmas * measured.sigma),
              std::max(extent.high, measured.value + sigmas * measured.sigma)};
  }
  return extent;
}

}  // namespace

HeightPlots verticalityPlots(const ShaftResult& result) {
  HeightPlots plots =
      emptyPlots(result, Text::tr("Deviation (mm), positive into the shaft. Blue band: uncertainty (2σ). "
                                  "Green: tolerance. Dotted: sills."));
  double reach = 0;
  for (const WallResult& wall : result.walls) {
    if (wall.profile.empty()) continue;
    // The tolerance limits the span, so its band is drawn where it fits the wall best.
    const double middle = extentOf(wall.profile, 0).middle();
    const Range allowed{middle - result.tolerance.limit / 2, middle + result.tolerance.limit / 2};
    const Range extent = extentOf(wall.profile, 2);
    reach = std::max({reach, -extent.low, extent.high, -allowed.low, allowed.high});
    plots.plots.push_back({titleOf(wall.wall), wall.profile, {}, allowed, std::nullopt});
  }
  for (HeightPlot& plot : plots.plots) plot.values = {-1.1 * reach, 1.1 * reach};
  return plots;
}

HeightPlots sizePlots(const ShaftResult& result) {
  HeightPlots plots = emptyPlots(
      result,
      result.clear_width
          ? Text::tr(
                "Size at each level (mm). Blue band: uncertainty (2σ). Dashed: clear box. Dotted: sills.")
          : Text::tr("Size at each level (mm). Blue band: uncertainty (2σ). Dotted: sills."));
  const auto add = [&](const Text& title, std::optional<Measured> LevelSize::* size,
                       const std::optional<Measured>& clear) {
    HeightPlot plot{shown(title), {}, {}, std::nullopt, std::nullopt};
    for (const LevelSize& level : result.levels) {
      if (const std::optional<Measured>& measured = level.*size)
        plot.rows.push_back({level.height, *measured});
    }
    if (plot.rows.empty()) return;
    plot.values = extentOf(plot.rows, 2);
    if (clear) {
      plot.mark = clear->value;
      plot.values.low = std::min(plot.values.low, clear->value);
    }
    plot.values = {plot.values.low - 0.004, plot.values.high + 0.004};
    plots.plots.push_back(std::move(plot));
  };
  add(Text::tr("Width"), &LevelSize::width, result.clear_width);
  add(Text::tr("Depth"), &LevelSize::depth, result.clear_depth);
  return plots;
}

}  // namespace plumbline
