#include "core/engine/capture/lean_forecast.h"

#include "core/engine/capture/scan_plan.h"
#include "core/engine/live/live_tracker.h"
#include "core/foundation/base/parallel.h"
#include "core/foundation/base/random.h"
#include "tests/support/check.h"
#include "tests/support/site_trials.h"

namespace plumbline {
namespace {

struct ForecastTrial {
  double draught = 0;
  LeanForecast forecast;
  std::optional<double> stated_sigma;
};

/// What the gauge says after the first `rest` of a recording.
std::optional<RestDraught> gaugedDraught(SimulatedRun& run, Duration rest) {
  std::vector<const Measurement*> measurements;
  for (const StreamKind kind : {StreamKind::kImu, StreamKind::kLidar, StreamKind::kRangefinder}) {
    for (const Measurement& measurement : run.stream(kind).measurements) measurements.push_back(&measurement);
  }
  std::ranges::stable_sort(measurements, {}, [](const Measurement* one) { return timeOf(*one); });
  const std::unique_ptr<LiveTracker> gauge = makeDraughtGauge(run.settings.rig.profile);
  for (const Measurement* measurement : measurements) {
    if (timeOf(*measurement) - timeOf(*measurements.front()) < rest) gauge->add(*measurement, 0);
  }
  return gauge->draft().draught;
}

/// A site with flawed sensors, on one of six rungs of draught from 0.25 to 8 mm/s², with its steady part.
ForecastTrial forecastTrial(std::size_t index) {
  Scenario scenario = siteScenario(7000 + index);
  MotionSpec& motion = scenario.motion;
  const double draught = 2.5e-4 * std::pow(2, index % 6);
  for (double& steady : motion.steady_draught) steady *= draught / motion.draught;
  motion.draught = draught;
  motion.settle_s = 21;
  motion.start_height = scenario.shaft.height - 2;
  ScanPlan plan;
  plan.return_pass = index % 12 >= 6;
  scenario.legs = {{plan.pit_clearance, plan.speed}};
  if (plan.return_pass) scenario.legs.push_back({motion.start_height, plan.speed});

  SimulatedRun run(scenario);
  const std::optional<Measured> lean = run.inspect().result.wall(Wall::kLeft).lean;
  return {draught, forecastLean(gaugedDraught(run, fromSeconds(motion.settle_s)), motion.start_height, plan),
          lean ? std::optional(lean->sigma) : std::nullopt};
}

}  // namespace

class LeanForecastTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void theAdviceGoesByHalfOfTheTolerance() {
    const ScanPlan plan;
    const RestDraught breeze{1e-3, 7e-4, 1.5e-3, true};
    const LeanForecast low = forecastLean(breeze, 20, plan);
    QCOMPARE(low.outlook, Outlook::kFine);
    VERIFY_MENTIONS(low.figures, "this shaft's 20 m");
    VERIFY_MENTIONS(low.figures, "tolerance of 25 mm");
    const LeanForecast tall = forecastLean(breeze, 58, plan);
    QCOMPARE(tall.outlook, Outlook::kPoor);
    VERIFY_MENTIONS(tall.figures, "tolerance of 35 mm");
    VERIFY_MENTIONS(tall.advice, "Close the landing doors and vents, add ballast, and wait");
  }

  void aDraughtThatWasNotFeltIsOnlyBounded() {
    const LeanForecast hidden = forecastLean(RestDraught{1e-3, 2e-4, 4e-3, false}, 20, {});
    QCOMPARE(hidden.outlook, Outlook::kUnsure);
    VERIFY_MENTIONS(hidden.figures, "at most");
    VERIFY_AT_LEAST(hidden.lean_sigma.value(), 2 * 4e-3 / kGravity);
    const LeanForecast none = forecastLean(std::nullopt, 20, {});
    QVERIFY(none.outlook == Outlook::kUnsure && !none.lean_sigma);
  }

  void theHeightMayBeUnknownOrBeyondTheTolerance() {
    const RestDraught calm{3e-4, 2e-4, 5e-4, false};
    ScanPlan plan;
    VERIFY_MENTIONS(forecastLean(calm, std::nullopt, plan).figures, "height is not known");
    plan.longest_descent = 70;
    plan.settings.tolerance.profile.bands = {{40, 0.03}};
    VERIFY_MENTIONS(forecastLean(calm, std::nullopt, plan).figures, "this shaft's 70 m");
  }

  /// PLUMBLINE_SHAFTS sets how many, for the figures in the manual.
  void theForecastMatchesTheDraughtAndTheInspection() {
    std::vector<ForecastTrial> trials(std::max(12, qEnvironmentVariableIntValue("PLUMBLINE_SHAFTS")));
    parallelFor(trials.size(), [&](std::size_t i) { trials[i] = forecastTrial(i); });
    std::vector<double> to_truth;
    std::vector<double> to_stated;
    int covered = 0;
    for (const auto& [truth, forecast, stated] : trials) {
      const RestDraught found = forecast.draught.value();
      qInfo("draught %.2f, gauged %.2f (%.2f to %.2f) felt %d; lean ± %.2f, stated %.2f; outlook %d",
            1e3 * truth, 1e3 * found.likely, 1e3 * found.least, 1e3 * found.most,
            static_cast<int>(found.is_felt), 2e3 * forecast.lean_sigma.value(), 2e3 * stated.value_or(NAN),
            static_cast<int>(forecast.outlook));
      covered += truth < found.most && (!found.is_felt || truth > found.least) ? 1 : 0;
      if (found.is_felt) to_truth.push_back(found.likely / truth);
      if (found.is_felt && stated) to_stated.push_back(*forecast.lean_sigma / *stated);
      if (truth < 5e-4) QVERIFY(forecast.outlook != Outlook::kPoor);
      if (truth > 4e-3) QCOMPARE(forecast.outlook, Outlook::kPoor);
    }
    VERIFY_AT_LEAST(covered, 0.8 * static_cast<double>(trials.size()));
    VERIFY_BETWEEN(median(to_truth), 0.75, 1.25);
    VERIFY_BETWEEN(median(to_stated), 0.75, 1.25);
  }
};

PLUMBLINE_TEST(LeanForecastTest)

}  // namespace plumbline

#include "lean_forecast_test.moc"
