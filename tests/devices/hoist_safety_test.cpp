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
    QTest::newRow("deaf") << DeviceModel::kHoist << Fault::kDeaf << "takes no commands";
    QTest::newRow("silent controller") << DeviceModel::kHoist << Fault::kSilent << "link to the hoist";
    QTest::newRow("unplugged") << DeviceModel::kHoist << Fault::kUnplugged << "link to the hoist";
    QTest::newRow("hold kept down") << DeviceModel::kHoist << Fault::kHold << "Hold";
    QTest::newRow("silent IMU") << DeviceModel::kXsens << Fault::kSilent << "IMU is silent";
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
    QCOMPARE(rig.controller().resetsInMotion(), 0);
    QCOMPARE(rig.controller().openings(), fault == Fault::kUnplugged ? 2 : 1);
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

  void aClosedLimitSwitchIsOnlyBackedOff_data() {
    QTest::addColumn<QList<Fault>>("quirks");
    QTest::newRow("GRBL") << QList<Fault>{};
    QTest::newRow("switches left off") << QList{Fault::kNoLimits};
    QTest::newRow("FluidNC") << QList{Fault::kFluidNc};
    QTest::newRow("grblHAL") << QList{Fault::kGrblHal};
  }

  void aClosedLimitSwitchIsOnlyBackedOff() {
    QFETCH(QList<Fault>, quirks);
    TestRig rig;
    for (const Fault quirk : quirks) rig.fault(DeviceModel::kHoist, quirk);
    QVERIFY(rig.runUntil(&CaptureStatus::canStart));
    QCOMPARE(rig.status().checks.back().text.english().find("$21=1") != std::string::npos,
             quirks.contains(Fault::kNoLimits));
    QVERIFY(rig.descend());
    rig.fault(DeviceModel::kHoist, Fault::kLimitSwitch);
    rig.run(6);
    rig.capture().unlockHoist();
    rig.run(3);
    const double stopped = rig.controller().wound();
    rig.capture().resume();
    rig.hold(Direction::kDown, 3);
    VERIFY_MENTIONS(rig.status().alarm.value(), "limit switch is closed");
    QCOMPARE(rig.controller().wound(), stopped);
    rig.hold(Direction::kUp, 10);
    VERIFY_BETWEEN(rig.controller().wound() - stopped, 0.15, 0.6);
  }

  void anEmergencyStopMustBeClearedAndUnlocked() {
    for (const Fault dialect : {Fault::kInches, Fault::kFluidNc, Fault::kGrblHal}) {
      TestRig rig;
      rig.fault(DeviceModel::kHoist, dialect);
      QVERIFY(rig.descend());
      rig.fault(DeviceModel::kHoist, Fault::kEmergencyStop);
      verifyStops(rig, "alarm", 0.3, [&] { rig.fault(DeviceModel::kHoist, Fault::kEmergencyStop, false); });
      QVERIFY(rig.status().hoist->locked);
      rig.capture().unlockHoist();
      rig.run(4);
      rig.capture().resume();
      QVERIFY(rig.runUntil(Phase::kFinished));
    }
  }

  void aTapOnHoldEndsTheMove() {
    TestRig rig(makeScenario(Preset::kNewBuild, 1, 20));
    QVERIFY(rig.descend());
    for (int moment = 0; moment < 4; ++moment) {
      rig.run(4 + 0.05 * moment);
      rig.fault(DeviceModel::kHoist, Fault::kHold);
      rig.fault(DeviceModel::kHoist, Fault::kHold, false);
      verifyStops(rig, "stopped unasked", 0.3);
      rig.capture().resume();
    }
    QCOMPARE(rig.controller().resetsInMotion(), 0);
  }

  void aMoveFromElsewhereIsCancelled() {
    TestRig rig;
    QVERIFY(rig.runUntil(&CaptureStatus::canStart));
    rig.capture().start();
    rig.run(1);
    rig.controller().receive(bytesOfText("$J=G91Z3000F18000\n"));
    verifyStops(rig, "from elsewhere", 0.05);
  }

  void aStallOfOurOwnKeepsThePortOpen() {
    TestRig rig;
    QVERIFY(rig.descend());
    rig.stall(1.1);
    verifyStops(rig, "computer stalled for 1.1 s", 0.2);
    QCOMPARE(rig.controller().openings(), 1);
    QCOMPARE(rig.statusOf(DeviceModel::kHoist).reconnections, 0);
  }

  void unpluggedAtRestItStillWaitsForResume_data() {
    QTest::addColumn<QString>("message");
    for (const char* message : {"Leave the rig at rest", "Taking photographs", "At the bottom"})
      QTest::newRow(message) << message;
  }

  void unpluggedAtRestItStillWaitsForResume() {
    QFETCH(QString, message);
    TestRig rig(makeScenario(Preset::kNewBuild, 1, 6));
    rig.setup = DemoRig::setup(1);
    rig.plan.photos = PhotoMode::kStop;
    rig.plan.return_pass = true;
    QVERIFY(rig.runUntil(&CaptureStatus::canStart));
    rig.capture().start();
    QVERIFY(rig.runUntil([&](const CaptureStatus& status) {
      return status.message.english().starts_with(message.toStdString());
    }));
    rig.fault(DeviceModel::kHoist, Fault::kUnplugged);
    rig.run(0.05);
    rig.fault(DeviceModel::kHoist, Fault::kUnplugged, false);
    verifyStops(rig, "link to the hoist", 0.03);
    QVERIFY(rig.status().hoist->ready);
  }

  void littleCableIsPaidOutOverAStuckRig() {
    TestRig rig(makeScenario(Preset::kStraight, 1, 40));
    rig.setup = DemoRig::setup(1);
    rig.plan.photos = PhotoMode::kStop;
    QVERIFY(rig.descend());
    QVERIFY(rig.runUntil([](const CaptureStatus& status) { return !status.hoist->moving; }));
    rig.fault(DeviceModel::kHoist, Fault::kSlip);
    const double stuck = rig.controller().wound();
    verifyStops(rig, "does not follow", 0.03);
    VERIFY_AT_MOST(stuck - rig.controller().wound(), 0.4);
    for (int attempt = 0; attempt < 8; ++attempt) {
      rig.capture().resume();
      rig.run(6);
      rig.hold(Direction::kDown, 0.4);
      rig.run(3);
    }
    VERIFY_BETWEEN(stuck - rig.controller().wound(), 0.4, 1);
    rig.hold(Direction::kUp, 5);
    VERIFY_AT_MOST(stuck - rig.controller().wound(), 0.4);
  }

  void aFinishedScanLeavesTheRigToBeBroughtHome() {
    TestRig rig;
    const double top = rig.height();
    QVERIFY(rig.descend());
    rig.run(4);
    const CaptureStatus midway = rig.status();
    QVERIFY(midway.mid_shaft);
    VERIFY_NEAR(midway.progress.value().fraction, (top - rig.height()) / (top - 0.8), 0.03);
    QVERIFY(rig.runUntil(Phase::kFinished));
    VERIFY_NEAR(toSeconds(midway.progress.value().left.value()), toSeconds(rig.status().time - midway.time),
                6);
    rig.run(5);
    VERIFY_NEAR(rig.status().below_home.value(), top - 0.8, 0.1);
    rig.capture().bringHome();
    QVERIFY(rig.runUntil([](const CaptureStatus& status) { return !status.homing; }));
    rig.run(2);
    VERIFY_NEAR(rig.height(), top, 0.015);
    rig.hold(Direction::kUp, 2);
    VERIFY_AT_LEAST(rig.height(), top + 0.1);
    rig.run(3);
    rig.plan.session = rig.folder / "second.plumb";
    rig.capture().setPlan(rig.plan);
    QVERIFY(rig.descend());
  }

  void aReversedHoistIsCaughtOrAllowedFor() {
    TestRig wrong(makeScenario(Preset::kStraight, 1, 60));
    wrong.plan.longest_descent = 55;
    wrong.fault(DeviceModel::kHoist, Fault::kReversed);
    QVERIFY(!wrong.descend());
    VERIFY_MENTIONS(wrong.status().alarm.value(), "direction reversed");
    wrong.capture().resume();
    wrong.hold(Direction::kDown, 5);
    VERIFY_BETWEEN(wrong.controller().wound(), 0.01, 0.3);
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
    verifyStops(rig, "lost the pit floor", 0.6);
    rig.capture().resume();
    rig.run(5);
    VERIFY_MENTIONS(rig.status().caution.value(), "out of sight");
    VERIFY_NEAR(rig.controller().liftSpeed(), -0.15, 0.01);
    QVERIFY(rig.runUntil(Phase::kPaused));
    VERIFY_MENTIONS(rig.status().alarm.value(), "must be near");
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
    rig.capture().releaseJog();
    rig.hold(Direction::kDown, 20);
    VERIFY_BETWEEN(rig.height(), 0.5, 0.65);
    VERIFY_MENTIONS(rig.status().alarm.value(), "pit floor");
    rig.runUntil([&](const CaptureStatus&) { return rig.capture().jog(Direction::kUp), false; }, 3);
    rig.capture().halt();
    const double stopped = rig.height();
    rig.hold(Direction::kUp, 5);
    VERIFY_AT_LEAST(stopped, 0.7);
    VERIFY_NEAR(rig.height(), stopped, 0.05);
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
