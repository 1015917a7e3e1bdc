#include "core/accuracy/calibration/pattern_calibration.h"

#include "core/storage/session/recording_file.h"
#include "tests/support/accuracy.h"

namespace plumbline {
namespace {

Scenario withFlawedLidar(std::uint64_t seed) {
  Scenario scenario = shortShaft(seed);
  scenario.motion.spin = 1;
  scenario.sensors.lidar_flaws = {
      .at_45_degrees = 0.003, .encoder_eccentricity = 0.004, .encoder_phase = 1, .tooth_at_1_m = 0.003};
  return scenario;
}

Calibration patternFrom(const SimulatedRun& run, const RigProfile& rig) {
  const SensorProfile& lidar = *rig.find(StreamKind::kLidar);
  return calibrateLidarPattern(run.recording, streamOf(run.recording, lidar.kind, lidar.frame), rig, lidar);
}

}  // namespace

class PatternCalibrationTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void thePatternIsLearntAndServesAnotherScan() {
    const RigFile rig = defaultRig();
    const SimulatedRun run(withFlawedLidar(1));
    const Calibration calibration = patternFrom(run, rig.profile);
    VERIFY_NEAR(calibration.evidence.figure("angle_error_rad"), 0.004, 0.001);
    VERIFY_NEAR(calibration.evidence.figure("tooth_frequency_m"), 90, 0.5);
    VERIFY_AT_MOST(calibration.evidence.figure("rms_left_m"), calibration.evidence.figure("rms_m") / 3);

    const RigFile updated = parseRigFile(editedRig(rig.yaml, calibration.edits, "2026-01-02"));
    QVERIFY(updated.profile.sensors[0].calibrated.empty());
    QCOMPARE(updated.profile.sensors[0].noise.scale, SensorNoise::kUncalibratedScale);
    QCOMPARE(patternFrom(run, updated.profile).edits[0].values, calibration.edits[0].values);

    SimulatedRun other(withFlawedLidar(2));
    const double before = other.inspect().result.quality.lidar_pattern.value();
    other.settings.rig = updated;
    VERIFY_AT_MOST(other.inspect().result.quality.lidar_pattern.value_or(0), before / 2);
  }

  void aLidarWithoutOneIsRefused() {
    VERIFY_REFUSES(patternFrom(SimulatedRun(shortShaft(1)), defaultRig().profile), "show no pattern");
  }
};

PLUMBLINE_TEST(PatternCalibrationTest)

}  // namespace plumbline

#include "pattern_calibration_test.moc"
