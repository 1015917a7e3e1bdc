#include "tests/support/accuracy.h"
#include "tests/support/site_trials.h"

namespace plumbline {
namespace {

void verifyNoDatum(const ShaftResult& result, const QString& reason) {
  QCOMPARE(result.datum, Datum::kNone);
  QCOMPARE(result.verdict, Verdict::kInconclusive);
  VERIFY_MENTIONS(result.reason, reason);
  QVERIFY(!result.clear_width && result.checks.empty());
  for (const WallResult& wall : result.walls) QVERIFY(!wall.lean && wall.profile.empty());
  QVERIFY(!result.levels.empty() && !result.landings.empty());
}

}  // namespace

/// No lean is reported unless the recording holds a reference for it, and what is reported is honest.
class DatumTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void noMountGiven() {
    SimulatedRun run(shortShaft(1));
    run.settings.mount.reset();
    verifyNoDatum(run.inspect().result, "--mount");
  }

  void baselineMethod() {
    SimulatedRun run(shortShaft(2));
    run.settings.method = Method::kBaseline;
    const ShaftResult result = run.inspect().result;
    verifyNoDatum(result, "baseline");
    VERIFY_NEAR(result.levels.at(result.levels.size() / 2).width.value().value, 2, 0.02);
  }

  void carCalledCable() {
    SimulatedRun run(makeScenario(Preset::kInService, 3, 16));
    run.settings.mount = Mount::kCable;
    verifyNoDatum(run.inspect().result, "not a free pendulum");
  }

  void cableCalledCar() {
    SimulatedRun run(shortShaft(4));
    run.settings.mount = Mount::kCar;
    verifyNoDatum(run.inspect().result, "which a car cannot");
  }

  void handHeldCalledCable() {
    Scenario scenario = shortShaft(5);
    scenario.motion.mount = Mount::kFree;
    SimulatedRun run(scenario);
    run.settings.mount = Mount::kCable;
    verifyNoDatum(run.inspect().result, "not a free pendulum");
  }

  void knockedRig() {
    Scenario scenario = shortShaft(6);
    scenario.motion.knock = Knock{.at_s = 30};
    verifyNoDatum(SimulatedRun(scenario).inspect().result, "knocked");
  }

  void aLongGapGivesNoVerdict() {
    Scenario scenario = makeScenario(Preset::kStraight, 7, 16);
    scenario.sensors.dropouts = {{StreamKind::kLidar, 20, 12}};
    const ShaftResult result = SimulatedRun(scenario).inspect().result;
    QCOMPARE(result.verdict, Verdict::kInconclusive);
    VERIFY_MENTIONS(result.reason, "too little for a verdict");
  }

  void aRigThatNeverMovedIsRefused() {
    Scenario scenario = shortShaft(8);
    scenario.legs.clear();
    VERIFY_REFUSES(SimulatedRun(scenario).inspect(), "did not travel a shaft");
  }

  void twentyShaftsLieWithinTheirUncertainty() {
    double rows = 0;
    double within = 0;
    std::vector<double> lean_errors;
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
      Scenario scenario = variedScenario(seed);
      Random random(seed);
      addSteadyDraught(scenario.motion, 0.25, random);
      const SimulatedRun run(scenario);
      const Inspection inspection = run.inspect();
      QCOMPARE(inspection.result.datum, Datum::kPlumb);
      const Score score = scoreAgainst(run.truth, inspection);
      VERIFY_AT_MOST(score.lean_sigmas, 3.5);
      VERIFY_AT_MOST(score.clear_sigmas, 3.5);
      lean_errors.push_back(score.lean_sigmas);
      rows += score.rows;
      within += score.rows_within_two_sigma;
    }
    qInfo("%.1f %% of %.0f rows lie within 2 sigma", 100 * within / rows, rows);
    VERIFY_BETWEEN(within / rows, 0.92, 0.98);
    // The worse of two independent errors has an RMS of 1.28 sigma.
    qInfo("worst lean error of a shaft: %.2f sigma RMS", rootMeanSquare(lean_errors));
    VERIFY_BETWEEN(rootMeanSquare(lean_errors), 0.8, 1.7);
  }
};

PLUMBLINE_TEST(DatumTest)

}  // namespace plumbline

#include "datum_test.moc"
