#include "core/survey/detection/suggestions.h"
#include "tests/support/check.h"
#include "tests/support/site_trials.h"

namespace plumbline {

class SiteTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  /// The benchmark "site" has 200 shafts. The limits here allow for the chance in 16.
  void figuresLieWithinTheirUncertainty() {
    const SiteTrials trials = runSiteTrials(1, 16);
    for (const SiteTally* tally : {&trials.untaped, &trials.taped}) {
      for (const FigureErrors* coverage : {&tally->leans, &tally->clear_sizes, &tally->sills}) {
        VERIFY_AT_LEAST(coverage->shareWithin(2), 0.85);
        VERIFY_AT_MOST(coverage->shareWithin(0.5), 0.65);
      }
      QCOMPARE(tally->wrong, 0);
      VERIFY_AT_MOST(tally->unmeasured, 1);
    }
    VERIFY_AT_MOST(rootMeanSquare(trials.taped.clear_sizes.errors),
                   rootMeanSquare(trials.untaped.clear_sizes.errors) * 0.7);
  }

  void aSteadyDraughtIsCoveredAndNamed() {
    Scenario scenario = makeScenario(Preset::kStraight, 2, 15);
    scenario.motion.draught = 3e-3;
    scenario.motion.steady_draught = {8e-3, 0};
    const ShaftResult result = SimulatedRun(scenario).inspect().result;
    const Measured lean = result.wall(Wall::kLeft).lean.value();
    VERIFY_NEAR(std::abs(lean.value), 8e-3 / kGravity, 4e-4);
    VERIFY_BETWEEN(lean.sigma, std::abs(lean.value) / 2, 1.2e-3);
    const ErrorBudget& budget =
        *std::ranges::find(result.budgets, HeadlineFigure::kLean, &ErrorBudget::figure);
    QCOMPARE(budget.parts.front().cause, ErrorCause::kSteadyDraught);
    QCOMPARE(budget.remedy, Remedy::kCloseDoors);
  }

  void theLidarsPatternIsNotTakenForTheWalls_data() {
    QTest::addColumn<bool>("upside_down");
    QTest::newRow("upright") << false;
    QTest::newRow("upside down") << true;
  }

  void theLidarsPatternIsNotTakenForTheWalls() {
    QFETCH(bool, upside_down);
    Scenario scenario = makeScenario(Preset::kStraight, 4, 15);
    scenario.shaft.width = 3.2;
    scenario.shaft.depth = 2.6;
    scenario.sensors.lidar_upside_down = upside_down;
    const ShaftResult sound = SimulatedRun(scenario).inspect().result;
    QVERIFY(!sound.quality.lidar_pattern);

    scenario.sensors.lidar_flaws = {
        .at_45_degrees = 0.01, .encoder_eccentricity = 0.008, .encoder_phase = 1, .tooth_at_1_m = 0.004};
    const SimulatedRun run(scenario);
    const Inspection flawed = run.inspect();
    VERIFY_AT_LEAST(flawed.result.quality.lidar_pattern.value_or(0), 0.002);
    for (const Wall wall : kWalls)
      VERIFY_NEAR(flawed.result.wall(wall).flatness->rms, sound.wall(wall).flatness->rms, 8e-4);
    QVERIFY(suggestBulges(flawed.deviations, flawed.shape).empty());
    // The part of the pattern that looks like a larger shaft cannot be seen, and must be in the uncertainty.
    VERIFY_AT_MOST(scoreAgainst(run.truth, flawed).clear_sigmas, 1);
  }

  void aWavyOrBulgingWallIsNotTakenForAPattern() {
    for (const int seed : {1, 2, 3}) {
      Scenario scenario = makeScenario(Preset::kNewBuild, seed, 11, Travel::kBoth);
      scenario.sensors.beams = 1440;
      QVERIFY(!SimulatedRun(scenario).inspect().result.quality.lidar_pattern);
    }
  }

  void itKeepsTrackAtTwoRadiansASecondOnAHandWinch() {
    for (const int seed : {1, 2, 3}) {
      Scenario scenario = makeScenario(Preset::kNewBuild, seed, 20);
      scenario.motion.spin_per_metre = (seed == 2 ? -2 : 2) / scenario.legs.front().speed;
      scenario.motion.cranking = 0.7;
      scenario.motion.cable_weight = 0.03;
      const SimulatedRun run(scenario);
      const Score score = scoreAgainst(run.truth, run.inspect());
      QVERIFY2(
          score.unmeasured_share < 0.02 && score.sill < 0.06 && score.clear < 0.012 && score.lean_sigmas < 3,
          score.summary().c_str());
    }
  }

  void aScaleIsKnownOnlyIfSomethingVouchesForIt() {
    const auto sigma_with = [](const std::string& keys) {
      return parseRigProfile("name: r\nsensors:\n  - {kind: lidar, frame: l" + keys + "}\n")
          .sensors[0]
          .noise.scale;
    };
    QCOMPARE(sigma_with(""), 0.005);
    QCOMPARE(sigma_with(", scale_sigma: 0.001"), 0.005);
    QCOMPARE(sigma_with(", scale_sigma: 0.002"), 0.002);
    QCOMPARE(sigma_with(", scale_sigma: 0.001, calibrated: 2026-01-02"), 0.001);
    QCOMPARE(sigma_with(", scale_checked: 2026-01-02"), 0.001);
  }
};

PLUMBLINE_TEST(SiteTest)

}  // namespace plumbline

#include "site_test.moc"
