#include "core/foundation/base/random.h"
#include "tests/support/check.h"
#include "tests/support/test_rig.h"

namespace plumbline {
namespace {

bool hasSetOff(const CaptureStatus& status) {
  return status.phase == Phase::kTravelling;
}

/// Gusts that end, as when a door is closed.
void buffet(TestRig& rig, int seconds) {
  Random random(1);
  for (int puff = 0; puff < 2 * seconds; ++puff) {
    rig.world().simulator().motion().knock(random.normal(0.004));
    rig.run(0.5);
  }
}

}  // namespace

class DraughtHoldTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void inStillAirTheScanSetsOffByItself() {
    TestRig rig(draughtyShaft(3e-4));
    QVERIFY(rig.startWithForecast());
    QVERIFY(rig.runUntil(hasSetOff, 23));
    QCOMPARE(rig.status().forecast.value().outlook, Outlook::kFine);
    VERIFY_MENTIONS(rig.status().forecast->figures, "this shaft's 14 m");
    rig.capture().finish();
    QVERIFY(rig.runUntil(Phase::kFinished));
    rig.plan.session = rig.folder / "next.plumb";
    rig.capture().setPlan(rig.plan);
    QVERIFY(rig.startWithForecast());
    rig.run(5);
    QVERIFY(!rig.status().forecast);
  }

  void aPoorForecastHoldsTheHoistUntilResume() {
    TestRig rig(draughtyShaft(6e-3));
    QVERIFY(rig.startWithForecast());
    const double top = rig.height();
    QVERIFY(rig.runUntil(&CaptureStatus::held, 23));
    rig.run(15);
    const CaptureStatus held = rig.status();
    QVERIFY(held.phase == Phase::kPaused && !held.alarm);
    QCOMPARE(held.forecast.value().outlook, Outlook::kPoor);
    VERIFY_NEAR(rig.height(), top, 1e-3);

    rig.capture().resume();
    QVERIFY(rig.runUntil(Phase::kFinished));
    const double stated = rig.inspect().result.wall(Wall::kLeft).lean.value().sigma;
    VERIFY_BETWEEN(held.forecast->lean_sigma.value() / stated, 0.6, 1.6);
  }

  void theForecastRefreshesButOnlyAPersonEndsTheHold() {
    TestRig rig(draughtyShaft(3e-4));
    QVERIFY(rig.startWithForecast());
    const double top = rig.height();
    buffet(rig, 20);
    QVERIFY(rig.runUntil(&CaptureStatus::held, 3));
    QVERIFY(rig.runUntil(
        [](const CaptureStatus& status) { return status.forecast->outlook == Outlook::kFine; }, 35));
    rig.run(5);
    VERIFY_MENTIONS(rig.status().message, "Still held");
    VERIFY_NEAR(rig.height(), top, 1e-3);

    // A jog changes the swing's period, which must not pass for a draught.
    rig.hold(Direction::kDown, 2);
    VERIFY_AT_MOST(rig.height(), top - 0.1);
    QVERIFY(!rig.runUntil(
        [](const CaptureStatus& status) {
          return !status.held || status.forecast->outlook == Outlook::kPoor;
        },
        25));
    rig.capture().resume();
    QVERIFY(rig.runUntil(hasSetOff, 3));
  }

  void resumeFromAHoldStillHeedsHazards() {
    TestRig rig(draughtyShaft(6e-3));
    QVERIFY(rig.startWithForecast());
    QVERIFY(rig.runUntil(&CaptureStatus::held, 23));
    rig.fault(DeviceModel::kRplidar, Fault::kSilent);
    rig.run(1);
    rig.capture().resume();
    QVERIFY(rig.status().alarm);
    QVERIFY(!rig.runUntil(hasSetOff, 5));
  }

  void loweringByHandEndsTheHold() {
    TestRig rig(draughtyShaft(6e-3));
    rig.setup.pop_back();
    QVERIFY(rig.startWithForecast());
    QVERIFY(rig.runUntil(&CaptureStatus::held, 23));
    QVERIFY(!rig.runUntil(hasSetOff, 5));
    rig.world().setHandSpeed(-0.25);
    QVERIFY(rig.runUntil(hasSetOff, 6));
  }

  void unlessAskedToHoldItOnlyAdvises() {
    TestRig rig(draughtyShaft(6e-3));
    rig.plan.rest = ScanPlan().rest;
    QVERIFY(rig.descend());
    QCOMPARE(rig.status().forecast.value().outlook, Outlook::kPoor);
  }

  void aCarGetsNoForecast() {
    TestRig rig(makeScenario(Preset::kInService, 5, 16));
    rig.setup.pop_back();
    rig.plan.settings.mount = Mount::kCar;
    QVERIFY(rig.startWithForecast());
    QVERIFY(rig.runUntil(hasSetOff, 23));
    QVERIFY(!rig.status().forecast);
  }

  void referencesReachTheInspection() {
    TestRig rig(draughtyShaft(6e-4));
    rig.plan.settings.references = {{ReferenceMeasure::kSill, 1, 1.4}};
    QVERIFY(rig.descend());
    QVERIFY(rig.runUntil(Phase::kFinished));
    QCOMPARE(rig.inspect().result.references.at(0).use, ReferenceUse::kAdjusted);
  }
};

PLUMBLINE_TEST(DraughtHoldTest)

}  // namespace plumbline

#include "draught_hold_test.moc"
