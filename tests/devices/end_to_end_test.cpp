#include "tests/support/accuracy.h"
#include "tests/support/test_rig.h"

namespace plumbline {
namespace {

/// The emulators behind real pseudo-terminals and a loopback socket, reached through libserialport and TCP.
class WiredRig : public DemoRig {
 public:
  explicit WiredRig(const Scenario& scenario) : DemoRig(scenario, 0) {
    for (const DeviceModel model :
         {DeviceModel::kRplidar, DeviceModel::kXsens, DeviceModel::kTeraRanger, DeviceModel::kHoist})
      wires_[model] = makePseudoTerminalWire(rig().device(model), folder_ / nameOf(model));
    wires_[DeviceModel::kHokuyo] = makeLoopbackWire(rig().device(DeviceModel::kHokuyo));
  }

  void awaitStep() override {
    rig().advance();
    for (const auto& [model, wire] : wires_) wire->pump();
  }

  std::unique_ptr<Link> connect(const Device& device, int baud) override {
    const std::string address = wires_.at(device.model)->address();
    return device.model == DeviceModel::kHokuyo ? openTcpLink(address) : openSerialLink(address, baud);
  }

 private:
  Scratch folder_;
  std::map<DeviceModel, std::unique_ptr<Wire>> wires_;
};

void verifyScan(TestRig& rig, double unmeasured = 0.05) {
  QVERIFY2(rig.runUntil(Phase::kFinished),
           rig.status().alarm.value_or(rig.status().message).english().c_str());
  const Inspection inspection = rig.inspect();
  verifyAccurate(rig.truth(), inspection, unmeasured);
  VERIFY_AT_MOST(scoreAgainst(rig.truth(), inspection).path_rms, 0.02);
}

}  // namespace

class EndToEndTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void throughPseudoTerminalsAndLibserialport() {
    TestRig rig(std::make_unique<WiredRig>(makeScenario(Preset::kNewBuild, 2)));
    rig.plan.rest = ScanPlan().rest;
    QVERIFY(rig.descend());
    VERIFY_MENTIONS(rig.status().checks.back().text, "At rest, the IMU's noise");
    verifyScan(rig);
    for (const DeviceStatus& device : rig.status().devices) QCOMPARE(device.drops, 0);
    VERIFY_NEAR(rig.height(), 0.8, 0.1);

    QCOMPARE(textOf(rig.inspect().result.warnings),
             "This recording is simulated. It describes no real shaft.");
  }

  void hokuyoOverTcpWithAReturnPass() {
    TestRig rig(std::make_unique<WiredRig>(makeScenario(Preset::kNewBuild, 3, 11)));
    rig.use(DeviceModel::kHokuyo);
    rig.plan.return_pass = true;
    QVERIFY(rig.descend());
    verifyScan(rig);
    VERIFY_NEAR(rig.height(), 9, 0.02);
  }

  void aRealPortIsSeenToBeUnpluggedAndIsLocked() {
    auto wired = std::make_unique<WiredRig>(shortShaft(1));
    WiredRig& access = *wired;
    TestRig rig(std::move(wired));
    QVERIFY(rig.runUntil(&CaptureStatus::canStart));
    VERIFY_REFUSES(access.connect({DeviceModel::kXsens, ""}, 115'200), "Another program");
    rig.fault(DeviceModel::kTeraRanger, Fault::kUnplugged);
    rig.run(0.1);
    VERIFY_MENTIONS(rig.statusOf(DeviceModel::kTeraRanger).detail, "was unplugged");
    rig.fault(DeviceModel::kTeraRanger, Fault::kUnplugged, false);
    rig.run(5);
    QCOMPARE(rig.statusOf(DeviceModel::kTeraRanger).health, Health::kGood);
    VERIFY_MENTIONS(openingError("/dev/ttyUSB0", EACCES).text(), "dialout");
  }

  void stopAndShoot() {
    TestRig rig(shortShaft(4));
    rig.setup = DemoRig::setup(1);
    rig.plan.photos = PhotoMode::kStop;
    QVERIFY(rig.descend());
    verifyScan(rig);
    const Trajectory path = rig.truth().shaft_from_base;
    const std::vector<Measurement> photos = rig.recorded(StreamKind::kImage);
    QCOMPARE(photos.size(), 14);
    for (double height = 14; const Measurement& photo : photos) {
      for (const double seconds : {-0.3, 0.0})
        VERIFY_NEAR(poseAt(path, timeOf(photo) + fromSeconds(seconds)).translation.z(), height, 0.02);
      height -= 1;
    }
  }

  void withoutAHoist_data() {
    QTest::addColumn<Preset>("preset");
    QTest::newRow("hand winch") << Preset::kNewBuild;
    QTest::newRow("under the car") << Preset::kInService;
  }

  void withoutAHoist() {
    QFETCH(Preset, preset);
    const Scenario scenario = makeScenario(preset, 5, 16);
    TestRig rig(scenario);
    rig.setup.pop_back();
    rig.plan.settings.mount = scenario.motion.mount;
    QVERIFY(rig.runUntil(&CaptureStatus::canStart));
    rig.capture().start();
    QVERIFY(rig.runUntil(Phase::kTravelling));
    rig.world().setHandSpeed(-0.25);
    QVERIFY(rig.runUntil(
        [](const CaptureStatus& status) { return status.message.english().starts_with("Stop"); }));
    rig.world().setHandSpeed(0);
    verifyScan(rig);
  }
};

PLUMBLINE_TEST(EndToEndTest)

}  // namespace plumbline

#include "end_to_end_test.moc"
