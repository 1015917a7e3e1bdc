#include "core/formats/picture_codec.h"
#include "core/foundation/sensors/sensor_log.h"
#include "devices/rplidar/rplidar_emulator.h"
#include "devices/xsens/xsens_emulator.h"
#include "tests/support/check.h"
#include "tests/support/test_rig.h"

namespace plumbline {
namespace {

/// A row's name is "DEVICE FAULT".
DeviceModel applyFaultOfRow(TestRig& rig) {
  const QStringList words = QString(QTest::currentDataTag()).split(' ');
  const DeviceModel model = parseName<DeviceModel>(words[0].toStdString()).value();
  if (model == DeviceModel::kHokuyo) rig.use(model);
  rig.fault(model, parseName<Fault>(words[1].toStdString()).value());
  return model;
}

}  // namespace

class FieldFaultsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void theDriverCopes_data() {
    QTest::addColumn<QString>("identity");
    for (const char* fault : {"no-pwm", "left-streaming", "sensor-fault", "other-baud", "noise"})
      QTest::addRow("rplidar %s", fault) << "Boost";
    QTest::newRow("rplidar c1") << "C1M1 1.01";
    QTest::newRow("rplidar s2") << "S2M1 1.01, DenseBoost";
    QTest::newRow("rplidar s3") << "S3M1 1.01, DenseBoost";
    QTest::newRow("rplidar other-model") << "Sensitivity";
    QTest::newRow("rplidar old-firmware") << "1.22, Express";
    QTest::newRow("rplidar no-express") << "1.15, Standard";
    for (const char* fault :
         {"overflow", "left-streaming", "slow-replies", "other-baud", "clock-wrap", "noise"})
      QTest::addRow("xsens %s", fault) << "MTi-7";
    QTest::newRow("xsens other-model") << "MTi-9X-NEW 9.0.1";
    for (const char* fault : {"no-measurement", "late-start", "text-mode", "noise"})
      QTest::addRow("teraranger %s", fault) << "Evo";
    for (const char* fault :
         {"clock-wrap", "late-start", "left-streaming", "sensor-fault", "time-mode", "old-firmware"})
      QTest::addRow("hokuyo %s", fault) << "UTM-30LX";
    for (const char* fault : {"inches", "slow-replies", "fluidnc", "grblhal", "no-limits"})
      QTest::addRow("hoist %s", fault) << "GRBL";
  }

  void theDriverCopes() {
    QFETCH(QString, identity);
    TestRig rig;
    const DeviceModel model = applyFaultOfRow(rig);
    QVERIFY2(rig.descend(),
             (rig.statusOf(model).detail.english() + rig.status().alarm.value_or(Text()).english()).c_str());
    VERIFY_MENTIONS(rig.statusOf(model).detail, identity);
    rig.run(4);
    QCOMPARE(rig.status().phase, Phase::kTravelling);
    VERIFY_NEAR(rig.status().live->height.value(), rig.height(), 0.1);
    VERIFY_NEAR(rig.status().hoist->position, rig.height() - 8, 0.1);
    QCOMPARE(rig.controller().foreignBytes(), 0);
    rig.disconnect();
    const std::vector<Measurement> samples = rig.recorded(kindOf(model));
    for (std::size_t i = 1; i < samples.size(); ++i)
      VERIFY_BETWEEN(toSeconds(timeOf(samples[i]) - timeOf(samples[i - 1])), 1e-7, 0.25);
    QVERIFY(!dynamic_cast<rplidar::LidarEmulator&>(rig.world().device(DeviceModel::kRplidar)).spinning());
  }

  void theCardGivesTheRemedy_data() {
    QTest::addColumn<QString>("remedy");
    QTest::newRow("rplidar weak-power") << "powered USB hub";
    QTest::newRow("xsens unplugged") << "ftdi_sio";
    QTest::newRow("teraranger other-model") << "not a single-point";
    QTest::newRow("teraranger silent") << "plug it in again";
    QTest::newRow("hoist silent") << "GRBL 1.1";
  }

  void theCardGivesTheRemedy() {
    QFETCH(QString, remedy);
    TestRig rig;
    const DeviceModel model = applyFaultOfRow(rig);
    QVERIFY(!rig.runUntil(&CaptureStatus::canStart, 15));
    QCOMPARE(rig.statusOf(model).health, Health::kBad);
    VERIFY_MENTIONS(rig.statusOf(model).detail, remedy);
    rig.capture().start();
    QVERIFY(!exists(rig.plan.session));
  }

  void anRplidarsTurnsAreTimedRightly_data() {
    QTest::addColumn<QList<Fault>>("faults");
    QTest::newRow("4 % fast") << QList{Fault::kFastClock};
    QTest::newRow("4 % slow") << QList{Fault::kSlowClock};
    QTest::newRow("a slow C1") << QList{Fault::kC1, Fault::kSlowClock};
    QTest::newRow("a fast S2") << QList{Fault::kS2, Fault::kFastClock};
    QTest::newRow("an S3") << QList{Fault::kS3};
  }

  void anRplidarsTurnsAreTimedRightly() {
    QFETCH(QList<Fault>, faults);
    TestRig rig;
    for (const Fault fault : faults) rig.fault(DeviceModel::kRplidar, fault);
    QVERIFY(rig.descend());
    const Time end = rig.world().now();
    rig.disconnect();
    const std::vector<Measurement> scans = rig.recorded(StreamKind::kLidar);
    // The emulated head turns 10.07 times a second, whatever its sample rate.
    for (std::size_t i = 30; i < scans.size(); ++i) {
      VERIFY_NEAR(toSeconds(timeOf(scans[i]) - timeOf(scans[i - 1])), 1 / 10.07, 0.003);
      VERIFY_NEAR(std::get<LaserScan>(scans[i]).scan_time_s, 1 / 10.07, 0.0006);
    }
    VERIFY_AT_LEAST(scans.size(), 60);
    VERIFY_AT_LEAST(toSeconds(timeOf(scans.back()) - end), -0.22);
  }

  void aCameraOfAnotherShapeThanItsLensIsDoubted() {
    TestRig rig;
    rig.setup = DemoRig::setup(1);
    rig.fault(DeviceModel::kCamera, Fault::kOtherModel);
    QVERIFY(rig.runUntil(&CaptureStatus::canStart));
    VERIFY_MENTIONS(rig.status().checks.at(2).text, "64 × 32 pixels");
  }

  void aFailingEstimatorIsReplaced() {
    struct Brittle : LiveTracker {
      bool add(const Measurement& measurement, std::size_t /*lidar*/) override {
        if (std::holds_alternative<ImuSample>(measurement)) throw std::out_of_range("no such level");
        draw().swing += 1;
        return true;
      }
    };
    LiveEngine engine([] { return std::make_unique<Brittle>(); });
    for (const Measurement& sample :
         std::vector<Measurement>{RangeSample{}, ImuSample{}, RangeSample{}, RangeSample{}})
      engine.add(sample);
    engine.waitUntilIdle();
    QCOMPARE(engine.takeFailure(), "no such level");
    QCOMPARE(engine.snapshot()->swing, 2);
  }

  void aClockJumpLeavesNoMark() {
    TestRig rig;
    rig.use(DeviceModel::kHokuyo);
    QVERIFY(rig.descend());
    for (const DeviceModel model : {DeviceModel::kHokuyo, DeviceModel::kXsens})
      rig.fault(model, Fault::kClockJump);
    rig.run(2);
    rig.disconnect();
    for (const auto& [kind, period] : {std::pair(StreamKind::kLidar, 0.025), {StreamKind::kImu, 0.01}}) {
      const std::vector<Measurement> samples = rig.recorded(kind);
      for (std::size_t i = 1; i < samples.size(); ++i)
        VERIFY_NEAR(toSeconds(timeOf(samples[i]) - timeOf(samples[i - 1])), period, 0.004);
    }
  }

  void imuSettingsAreWrittenOnlyOnce() {
    TestRig rig;
    for (int visit = 0; visit < 2; ++visit) {
      QVERIFY(rig.runUntil(&CaptureStatus::canStart));
      rig.disconnect();
    }
    QCOMPARE(dynamic_cast<xsens::ImuEmulator&>(rig.world().device(DeviceModel::kXsens)).settingsWritten(), 1);
  }

  void noProbeReachesTheHoist() {
    for (const DeviceModel model :
         {DeviceModel::kRplidar, DeviceModel::kHokuyo, DeviceModel::kXsens, DeviceModel::kTeraRanger}) {
      TestRig rig;
      rig.setup = {{model, DemoRig::addressOf(DeviceModel::kHoist)}};
      rig.run(10);
      VERIFY_MENTIONS(rig.statusOf(model).detail, "the hoist's");
      QVERIFY(rig.world().device(DeviceModel::kHoist).heard().empty());
    }
  }

  void photographsAreFreshAndWhole_data() {
    QTest::addColumn<Fault>("fault");
    QTest::newRow("damaged frames") << Fault::kNoise;
    QTest::newRow("short of bandwidth") << Fault::kNoBandwidth;
  }

  void photographsAreFreshAndWhole() {
    QFETCH(Fault, fault);
    TestRig rig;
    rig.setup = DemoRig::setup(4);
    rig.fault(DeviceModel::kCamera, fault);
    QVERIFY(rig.descend() && rig.runUntil(Phase::kFinished));
    for (const StreamInfo& stream : Session(rig.plan.session, Access::kRead).contents().streams) {
      if (stream.kind == StreamKind::kImage) VERIFY_BETWEEN(stream.count, 8, 9);
    }
    const GroundTruth truth = rig.truth();
    const std::vector<Measurement> photos = rig.recorded(StreamKind::kImage);
    for (std::size_t i = 0; i < 8; ++i) {
      VERIFY_NEAR(poseAt(truth.shaft_from_base, timeOf(photos[i])).translation.z(),
                  8.0 - static_cast<double>(i), 0.35);
      QCOMPARE(decodePicture(std::get<Image>(photos[i])).cols, 64);
    }
  }

  void anUnpluggedDeviceLeavesAMarkedGap_data() {
    QTest::addColumn<DeviceModel>("model");
    for (int i = 0; i < 5; ++i)
      QTest::newRow(nameOf(static_cast<DeviceModel>(i)).c_str()) << static_cast<DeviceModel>(i);
  }

  void anUnpluggedDeviceLeavesAMarkedGap() {
    QFETCH(DeviceModel, model);
    TestRig rig(makeScenario(Preset::kNewBuild, 1, 16));
    if (model == DeviceModel::kHokuyo) rig.use(model);
    QVERIFY(rig.descend());
    const double before = rig.height();
    rig.fault(model, Fault::kUnplugged);
    rig.run(7);
    QCOMPARE(rig.status().phase, Phase::kPaused);
    VERIFY_MENTIONS(rig.statusOf(model).detail, "plugged in");
    rig.capture().resume();
    rig.fault(model, Fault::kUnplugged, false);
    rig.run(8);
    QCOMPARE(rig.statusOf(model).reconnections, 1);
    VERIFY_BETWEEN(before - rig.height(), 0, 0.6);
    rig.capture().resume();
    QVERIFY(rig.runUntil(Phase::kFinished));
    VERIFY_MENTIONS(rig.warnings(), textOf(labelOf(model)) + ": no data from");
    const ShaftResult result = rig.inspect().result;
    QVERIFY2(result.datum == Datum::kPlumb, result.reason.english().c_str());
    // A Hokuyo's blind sector hides part of one wall.
    const WallResult& wall = std::max(result.wall(Wall::kLeft), result.wall(Wall::kRight),
                                      [](const auto& a, const auto& b) { return a.coverage < b.coverage; });
    VERIFY_NEAR(wall.lean.value().value, rig.truth().walls[wall.wall].lean, 0.0002);
  }

  void theScanGoesOnWithoutItsCameras() {
    TestRig rig;
    rig.setup = DemoRig::setup(2);
    QVERIFY(rig.descend());
    rig.fault(DeviceModel::kCamera, Fault::kUnplugged);
    rig.run(8);
    rig.fault(DeviceModel::kCamera, Fault::kUnplugged, false);
    QVERIFY(rig.runUntil(Phase::kFinished));
    VERIFY_MENTIONS(rig.warnings(), "Camera cam1 stopped");
    VERIFY_BETWEEN(rig.recorded(StreamKind::kImage).size(), 4, 7);
  }
};

PLUMBLINE_TEST(FieldFaultsTest)

}  // namespace plumbline

#include "field_faults_test.moc"
