#include <sys/resource.h>

#include <csignal>

#include "tests/support/check.h"
#include "tests/support/test_rig.h"

namespace plumbline {
namespace {

/// The scan must pause for `reason`, the rig come to rest within `travel`, and stay there once `mend` is
/// done.
void verifyStops(
    TestRig& rig, const QString& reason, double travel, const std::function<void()>& mend = [] {}) {
  const double before = rig.height();
  QVERIFY(rig.runUntil([](const CaptureStatus& status) { return status.phase == Phase::kPaused; }, 10));
  VERIFY_MENTIONS(rig.status().alarm.value_or(Text()), reason);
  rig.run(4);
  const double stopped = rig.height();
  VERIFY_NEAR(stopped, before, travel);
  mend();
  rig.run(10);
  VERIFY_NEAR(rig.height(), stopped, 0.01);
  QCOMPARE(rig.status().phase, Phase::kPaused);
}

}  // namespace

class HoistSafetyTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void stopHoldsEvenWithAJogOnItsWay() {
    TestRig rig(makeScenario(Preset::kNewBuild, 1, 20));
    rig.fault(DeviceModel::kHoist, Fault::kSlowReplies);
    QVERIFY(rig.descend());
    for (int moment = 0; moment < 5; ++moment) {
      rig.run(3 + 0.05 * moment);
      rig.capture().halt();
      verifyStops(rig, "", 0.28);
      rig.capture().resume();
    }
  }

  void motionEndsSoonAfterTheProgram() {
    TestRig rig;
    QVERIFY(rig.descend());
    const double before = rig.height();
    for (int tick = 0; tick < 2000; ++tick) {
      rig.world().advance();
      rig.world().device(DeviceModel::kHoist).tick();
    }
    VERIFY_BETWEEN(before - rig.height(), 0.1, 0.45);
  }

  void faults_data() {
    QTest::addColumn<DeviceModel>("model");
    QTest::addColumn<Fault>("fault");
    QTest::addColumn<QString>("reason");
    QTest::newRow("silent lidar") << DeviceModel::kRplidar << Fault::kSilent << "lidar is silent";
    QTest::newRow("silent rangefinder")
        << DeviceModel::kTeraRanger << Fault::kSilent << "rangefinder is silent";
    QTest::newRow("reset") << DeviceModel::kHoist << Fault::kReset << "restarted";
    QTest::newRow("limit switch") << DeviceModel::kHoist << Fault::kLimitSwitch << "alarm 1";
    QTest::newRow("deaf") << DeviceModel::kHoist << Fault::kDeaf << "link to the hoist";
    QTest::newRow("caught cable") << DeviceModel::kHoist << Fault::kSlip << "does not follow";
  }

  void faults() {
    QFETCH(DeviceModel, model);
    QFETCH(Fault, fault);
    QFETCH(QString, reason);
    TestRig rig;
    QVERIFY(rig.descend());
    rig.fault(model, fault);
    verifyStops(rig, reason, 0.45, [&] { rig.fault(model, fault, false); });
    rig.capture().unlockHoist();
    rig.run(1);
    rig.capture().resume();
    QVERIFY(rig.runUntil(Phase::kFinished));
    VERIFY_MENTIONS(rig.warnings(), reason);
    VERIFY_NEAR(rig.height(), 0.8, 0.12);
  }

  void aLimitSwitchLocksTheHoistUntilTheOperatorUnlocksIt() {
    TestRig rig;
    QVERIFY(rig.descend());
    rig.fault(DeviceModel::kHoist, Fault::kLimitSwitch);
    rig.run(8);
    QVERIFY(rig.status().hoist->locked);
    VERIFY_MENTIONS(rig.status().alarm.value(), "alarm 1");
    QCOMPARE(rig.statusOf(DeviceModel::kHoist).reconnections, 0);
    QCOMPARE(rig.statusOf(DeviceModel::kHoist).drops, 0);
    VERIFY_NEAR(rig.status().hoist->position, rig.height() - 8, 0.005);
    rig.capture().unlockHoist();
    rig.run(1);
    QVERIFY(rig.status().hoist->ready);
  }

  void aReversedHoistIsCaughtOrAllowedFor() {
    TestRig wrong;
    wrong.fault(DeviceModel::kHoist, Fault::kReversed);
    QVERIFY(!wrong.descend());
    VERIFY_MENTIONS(wrong.status().alarm.value(), "direction reversed");
    VERIFY_AT_MOST(wrong.height(), 9.3);
    TestRig right;
    right.fault(DeviceModel::kHoist, Fault::kReversed);
    right.setup.back().reversed = true;
    QVERIFY(right.descend());
  }

  void excessSwing() {
    TestRig rig;
    QVERIFY(rig.descend());
    rig.world().simulator().motion().knock(0.45);
    verifyStops(rig, "swings by", 0.9);
  }

  void lowWallClearance() {
    Scenario scenario = makeScenario(Preset::kStraight, 1, 10);
    scenario.shaft.width = 1.1;
    scenario.shaft.bulges = {{.wall = Wall::kLeft, .height = 4.5, .radius = 0.8, .intrusion = 0.35}};
    TestRig rig(scenario);
    QVERIFY(rig.descend() && rig.runUntil(Phase::kPaused));
    VERIFY_MENTIONS(rig.status().alarm.value(), "of a wall");
    rig.run(4);
    VERIFY_AT_LEAST(rig.height(), 4.5);
  }

  void aBlindRangefinderStopsWellAboveThePit() {
    TestRig rig;
    QVERIFY(rig.descend());
    rig.fault(DeviceModel::kTeraRanger, Fault::kSensorFault);
    QVERIFY(rig.runUntil(Phase::kPaused));
    VERIFY_MENTIONS(rig.status().alarm.value(), "lost the pit floor");
    rig.run(4);
    VERIFY_AT_LEAST(rig.height(), 3);
  }

  void aPitOutOfReachNeedsALongestDescent() {
    TestRig rig;
    rig.fault(DeviceModel::kTeraRanger, Fault::kShortReach);
    QVERIFY(!rig.runUntil(&CaptureStatus::canStart, 10));
    VERIFY_MENTIONS(rig.status().checks.back().text, "longest descent");
    rig.plan.longest_descent = 50;
    rig.capture().setPlan(rig.plan);
    QVERIFY(rig.descend() && rig.runUntil(Phase::kFinished));
    VERIFY_NEAR(rig.height(), 0.8, 0.12);
  }

  void aJogLastsOnlyWhileItIsHeldAndRespectsThePit() {
    Scenario scenario = makeScenario(Preset::kStraight, 1, 10);
    scenario.motion.start_height = 1.2;
    TestRig rig(scenario);
    QVERIFY(rig.runUntil(&CaptureStatus::canStart));
    rig.capture().jog(Direction::kUp);
    rig.run(5);
    VERIFY_BETWEEN(rig.height(), 1.21, 1.27);
    const auto hold = [&](Direction direction, double seconds) {
      rig.runUntil([&](const CaptureStatus&) { return rig.capture().jog(direction), false; }, seconds);
    };
    hold(Direction::kDown, 20);
    VERIFY_BETWEEN(rig.height(), 0.5, 0.65);
    VERIFY_MENTIONS(rig.status().alarm.value(), "pit floor");
    rig.capture().releaseJog();
    hold(Direction::kUp, 3);
    rig.capture().halt();
    const double stopped = rig.height();
    hold(Direction::kUp, 5);
    VERIFY_AT_LEAST(stopped, 0.7);
    VERIFY_NEAR(rig.height(), stopped, 0.04);
  }

  void aFullDiskStopsTheHoistAndLosesNothing() {
    TestRig rig;
    QVERIFY(rig.descend());
    std::signal(SIGXFSZ, SIG_IGN);
    rlimit roomy{};
    getrlimit(RLIMIT_FSIZE, &roomy);
    const rlimit full{1000, roomy.rlim_max};
    setrlimit(RLIMIT_FSIZE, &full);
    // The recorder keeps real time, and the simulation would outrun it.
    rig.run(0.1);
    while (rig.status().phase != Phase::kPaused && rig.height() > 2) {
      QTest::qSleep(100);
      rig.run(0.05);
    }
    verifyStops(rig, "cannot be written", 0.3);
    setrlimit(RLIMIT_FSIZE, &roomy);

    rig.disconnect();
    VERIFY_MENTIONS(rig.warnings(), "disk is full");
    const std::vector<Measurement> imu = rig.recorded(StreamKind::kImu);
    VERIFY_NEAR(static_cast<double>(imu.size()), 100 * toSeconds(timeOf(imu.back()) - timeOf(imu.front())),
                2);
    VERIFY_NEAR(toSeconds(rig.world().now() - timeOf(imu.back())), 0, 0.2);
  }
};

PLUMBLINE_TEST(HoistSafetyTest)

}  // namespace plumbline

#include "hoist_safety_test.moc"
