#include "core/foundation/base/random.h"
#include "tests/support/accuracy.h"

namespace plumbline {

using namespace std::chrono_literals;

/// What recorders and sensors commonly get wrong must not change the result.
class SensorFaultsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void swappedAngleLimits() {
    for (const float sign : {-1.0F, 1.0F}) {
      SimulatedRun run(shortShaft(1));
      run.change<LaserScan>(StreamKind::kLidar, [&](LaserScan& scan) {
        std::swap(scan.angle_min, scan.angle_max);
        scan.angle_increment *= sign;
        std::ranges::reverse(scan.ranges);
      });
      verifyAccurate(run);
    }
  }

  void noReturnAsZeroOrNan() {
    for (const float nothing : {0.0F, NAN}) {
      SimulatedRun run(shortShaft(2));
      run.change<LaserScan>(StreamKind::kLidar,
                            [&](LaserScan& scan) { std::ranges::replace(scan.ranges, INFINITY, nothing); });
      verifyAccurate(run);
    }
  }

  void noBeamTiming() {
    SimulatedRun run(shortShaft(3));
    run.change<LaserScan>(StreamKind::kLidar,
                          [](LaserScan& scan) { scan.time_increment_s = scan.scan_time_s = 0; });
    verifyAccurate(run);
  }

  void beamOrderIsDetected() {
    for (const bool reverse : {false, true}) {
      Scenario scenario = shortShaft(4);
      scenario.sensors.reverse_beams = reverse;
      const SimulatedRun run(scenario);
      const Inspection inspection = run.inspect();
      verifyAccurate(run.truth, inspection);
      QCOMPARE(inspection.result.quality.beam_order, reverse ? BeamOrder::kReverse : BeamOrder::kForward);
    }
  }

  void lidarUpsideDownAndImuWithoutOrientation() {
    Scenario scenario = shortShaft(5);
    scenario.sensors.lidar_upside_down = true;
    scenario.sensors.imu_orientation = false;
    SimulatedRun run(scenario);
    // Only the recording's transforms say which way up the lidar is, and they are found despite the slash.
    for (RecordedStream& stream : run.recording.streams) stream.info.frame.insert(0, "/");
    verifyAccurate(run);
  }

  void rigProfileStandsInForTransforms() {
    SimulatedRun run(shortShaft(6));
    run.stream(StreamKind::kTransforms).measurements.clear();
    const Inspection inspection = run.inspect();
    verifyAccurate(run.truth, inspection);
    VERIFY_MENTIONS(inspection.result.warnings, "rig profile");
  }

  void repeatedAndDisorderedStamps() {
    SimulatedRun run(shortShaft(7));
    for (const StreamKind kind : {StreamKind::kLidar, StreamKind::kImu, StreamKind::kRangefinder}) {
      std::vector<Measurement>& samples = run.stream(kind).measurements;
      for (std::size_t i = 10; i + 5 < samples.size(); i += 17) {
        std::swap(samples[i], samples[i + 1]);
        const Time repeated = timeOf(samples[i + 3]);
        std::visit([&](auto& sample) { sample.time = repeated; }, samples[i + 4]);
      }
    }
    verifyAccurate(run);
  }

  void dropouts_data() {
    QTest::addColumn<StreamKind>("kind");
    QTest::addColumn<double>("seconds");
    QTest::newRow("lidar") << StreamKind::kLidar << 2.5;
    QTest::newRow("imu") << StreamKind::kImu << 2.5;
    QTest::newRow("rangefinder") << StreamKind::kRangefinder << 5.0;
  }

  void dropouts() {
    QFETCH(StreamKind, kind);
    QFETCH(double, seconds);
    Scenario scenario = shortShaft(8);
    scenario.sensors.dropouts = {{kind, 17, seconds}, {kind, 44, 0.7}};
    const SimulatedRun run(scenario);
    const Inspection inspection = run.inspect();
    verifyAccurate(run.truth, inspection, 0.1);
    VERIFY_MENTIONS(inspection.result.warnings, "has gaps");
  }

  void aSillInAGapSaysHowUnsureItIs() {
    Scenario scenario = shortShaft(8);
    scenario.sensors.dropouts = {{StreamKind::kLidar, 39.5, 1.5}};
    const SimulatedRun run(scenario);
    const Measured sill = run.inspect().result.landings.at(1).sill_height;
    VERIFY_AT_LEAST(sill.sigma, 0.08);
    VERIFY_NEAR(sill.value, run.truth.sills.at(1), 2 * sill.sigma);
  }

  void allSensorsDropOutTogether() {
    Scenario scenario = shortShaft(14);
    for (const StreamKind kind : kEstimatorKinds) scenario.sensors.dropouts.push_back({kind, 27, 2});
    verifyAccurate(SimulatedRun(scenario), 0.1);
  }

  void nearlyEmptyScans() {
    SimulatedRun run(shortShaft(9));
    Random random(1);
    int index = 0;
    run.change<LaserScan>(StreamKind::kLidar, [&](LaserScan& scan) {
      if (++index > 5 && !random.chance(0.15)) return;
      for (float& range : scan.ranges) range = random.chance(0.01) ? range : INFINITY;
      if (index % 3 == 0) scan.ranges.clear();
    });
    verifyAccurate(run);
  }

  void odometryWithMeaninglessVariances() {
    for (const double variance : {0.0, 1e308}) {
      Scenario scenario = shortShaft(10);
      scenario.sensors.odometry = true;
      SimulatedRun run(scenario);
      run.change<OdometrySample>(StreamKind::kOdometry, [&](OdometrySample& sample) {
        sample.pose_variance.fill(variance);
        sample.velocity_variance.fill(variance);
      });
      verifyAccurate(run);
    }
  }

  void encoderCarriesOnAboveTheRangefindersReach() {
    Scenario scenario = makeScenario(Preset::kTower, 11, 45);
    scenario.sensors.range_reach = 32.768;
    verifyAccurate(SimulatedRun(scenario));
  }

  void withoutAnEncoderHeightsOutOfReachAreDoubtful() {
    Scenario scenario = makeScenario(Preset::kNewBuild, 12, 45);
    scenario.sensors.range_reach = 32.768;
    const SimulatedRun run(scenario);
    const Inspection inspection = run.inspect();
    VERIFY_MENTIONS(inspection.result.warnings, "no rangefinder gave the rig's height");
    for (std::size_t i = 0; const Landing& landing : inspection.result.landings)
      VERIFY_NEAR(landing.sill_height.value, run.truth.sills.at(i++), 3 * landing.sill_height.sigma);
    VERIFY_NEAR(inspection.result.wall(Wall::kLeft).lean.value().value, 0.0015, 0.0004);
  }

  void oneOfSeveralStreamsIsTakenAndNamed() {
    SimulatedRun run(shortShaft(13));
    RecordedStream spare = run.stream(StreamKind::kLidar);
    spare.info.name = "spare";
    spare.measurements.resize(300);
    run.recording.streams.push_back(spare);
    VERIFY_MENTIONS(run.inspect().result.warnings, "(lidar, spare), and lidar was taken");
    run.settings.streams[StreamKind::kLidar] = "spare";
    QCOMPARE(run.inspect().result.quality.scans, 300);
    run.settings.streams[StreamKind::kLidar] = "absent";
    VERIFY_REFUSES(run.inspect(), "no 2D lidar stream named absent");
  }

  void imuInUnitsOfGravityIsRefused() {
    SimulatedRun run(makeScenario(Preset::kStraight, 1, 6));
    run.change<ImuSample>(StreamKind::kImu, [](ImuSample& sample) { sample.specific_force /= 9.81; });
    VERIFY_REFUSES(run.inspect(), "m/s²");
  }
};

PLUMBLINE_TEST(SensorFaultsTest)

}  // namespace plumbline

#include "sensor_faults_test.moc"
