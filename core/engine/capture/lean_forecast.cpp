#include "core/engine/capture/lean_forecast.h"

#include <algorithm>
#include <cmath>

#include "core/engine/capture/scan_plan.h"
#include "core/foundation/base/units.h"
#include "core/shaft/path/pendulum_model.h"
#include "core/shaft/path/plumb_datum.h"

namespace plumbline {
namespace {

/// With a wider ±, a shaft that has used half of its tolerance could not be passed.
constexpr double kUsableShareOfTolerance = 0.5;
constexpr double kUsualShaftHeight = 30;
constexpr double kLeastForecastTravel = 2;
/// Walls and lidar noise can mask about this much draught, so the inspection may allow for it in any air.
constexpr double kMaskedDraught = 5e-4;

/// A gust deflects the rig by its acceleration over g, times the cable's length. The slope through those
/// deflections averages as many gusts as the scan lasts.
double leanSigmaIn(double draught, double travel, const ScanPlan& plan) {
  const PendulumParameters usual;
  const double gusts = std::hypot(draught, kMaskedDraught);
  const double seconds = (plan.return_pass ? 2 : 1) * travel / plan.speed;
  const double leverage = 12 * square(usual.pulley_clearance / travel + 0.5) + 9.0 / 5;
  const double by_gusts = gusts / kGravity * std::sqrt(2 * usual.gust_seconds / seconds * leverage);
  return std::hypot(by_gusts, steadyLeanSigma(gusts));
}

Text adviceFor(Outlook outlook) {
  return std::array{
      Text::tr("Fine to go."),
      Text::tr("Too much draught. Close the landing doors and vents, add ballast, and wait."),
      Text::tr("The rest could not tell. Make sure that the landing doors and vents are closed.")}
      .at(static_cast<std::size_t>(outlook));
}

}  // namespace

LeanForecast forecastLean(const std::optional<RestDraught>& draught, std::optional<double> height,
                          const ScanPlan& plan) {
  if (!draught) {
    return {.figures = Text::tr(
                "For a forecast, the rig must hang at one height and swing gently between four walls."),
            .advice = adviceFor(Outlook::kUnsure)};
  }
  if (plan.longest_descent) height = std::min(height.value_or(HUGE_VAL), *plan.longest_descent);
  const double travel = std::max(kLeastForecastTravel, height.value_or(kUsualShaftHeight));
  const Tolerance& tolerance = plan.settings.tolerance.profile;
  const double limit = tolerance.limitFor(std::min(travel, tolerance.bands.back().up_to_height));

  const double sigma = leanSigmaIn(draught->is_felt ? draught->likely : draught->most, travel, plan);
  Outlook outlook = draught->is_felt ? Outlook::kPoor : Outlook::kUnsure;
  if (2 * sigma * travel <= kUsableShareOfTolerance * limit) outlook = Outlook::kFine;

  const auto shown_lean = [&](double strength) {
    return toMillimetres(2 * leanSigmaIn(strength, travel, plan));
  };
  const Text lean =
      draught->is_felt
          ? Text::tr("In this draught, expect the lean to ± %1 mm/m (between %2 and %3).")
                .arg(shown_lean(draught->likely), 2)
                .arg(shown_lean(draught->least), 2)
                .arg(shown_lean(draught->most), 2)
          : Text::tr("No draught stands out from the lidar's noise. Expect the lean to ± %1 mm/m at most.")
                .arg(shown_lean(draught->most), 2);
  const Text figures =
      height ? Text::tr("%1 Over this shaft's %2 m that makes ± %3 mm, against a tolerance of %4 mm.")
             : Text::tr(
                   "%1 The shaft's height is not known. Over %2 m that would make ± %3 mm, against a "
                   "tolerance of %4 mm.");
  return {
      outlook, draught, sigma,
      figures.arg(lean).arg(travel, 0).arg(toMillimetres(2 * sigma * travel), 0).arg(toMillimetres(limit), 0),
      adviceFor(outlook)};
}

}  // namespace plumbline
