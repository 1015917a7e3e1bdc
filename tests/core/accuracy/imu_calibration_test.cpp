#include <numeric>

#include "core/accuracy/calibration/imu_noise.h"
#include "core/accuracy/calibration/imu_positions.h"
#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"
#include "tests/support/accuracy.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

const ImuCorrection kTrue{{1.02, 0.985, 1.004}, {0.12, -0.3, 0.05}};

Vector3 noise(Random& random, double sigma) {
  return {random.normal(sigma), random.normal(sigma), random.normal(sigma)};
}

/// It rests a few degrees off each of `ups`, and is shaken in between.
ImuSeries tumbled(const std::vector<Vector3>& ups,
                  const Eigen::Matrix3d& axes = Eigen::Matrix3d::Identity()) {
  Random random(1);
  ImuSeries series{100, {}, {}};
  for (const Vector3& up : ups) {
    const Vector3 force = kGravity * axes * (up + noise(random, 0.04)).normalized();
    for (int i = 0; i < 700; ++i)
      series.forces.emplace_back(kTrue.gain.cwiseProduct(force) + kTrue.bias +
                                 noise(random, i < 200 ? 1 : 0.012));
  }
  return series;
}

ImuSeries atRest(double seconds, double walk) {
  Random random(2);
  ImuSeries series{50, {}, {}};
  Vector3 bias = Vector3::Zero();
  for (int i = 0; i < 50 * seconds; ++i) {
    bias += noise(random, walk / std::sqrt(50));
    series.rates.emplace_back(bias + noise(random, 2e-4 * std::sqrt(50)));
    series.forces.emplace_back(Vector3(0, 0, kGravity) + noise(random, 1.5e-3 * std::sqrt(50)));
  }
  return series;
}

}  // namespace

class ImuCalibrationTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void gainsAndBiasesAreRecovered() {
    const Calibration calibration = calibrateImu(
        tumbled({{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}, {1, 1, 1}}), imu_);
    QCOMPARE(calibration.evidence.figure("rest_periods"), 7);
    const ImuCorrection found =
        parseRigProfile(editedRig(builtinRigYaml(), calibration.edits, "2026-01-02")).sensors[1].imu;
    VERIFY_AT_MOST((found.gain - kTrue.gain).norm(), 3e-4);
    VERIFY_AT_MOST((found.bias - kTrue.bias).norm(), 3e-3);
  }

  void misalignmentIsLearntWhereThePositionsShowIt() {
    // Each row is an axis. The last two are 1.2 degrees from square.
    Eigen::Matrix3d axes;
    axes << 1, 0, 0, 0.004, 1, 0, -0.009, 0.021, 1;
    axes.rowwise().normalize();
    std::vector<Vector3> ups{{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}};
    const auto learnt = [&] {
      return parseRigProfile(
                 editedRig(builtinRigYaml(), calibrateImu(tumbled(ups, axes), imu_).edits, "2026-01-02"))
          .sensors[1]
          .imu;
    };
    QVERIFY(learnt().misalignment.isZero(0));
    ups.emplace_back(-1, 1, 1);
    VERIFY_REFUSES(learnt(), "halfway between each pair");
    ups.back() = {0, 1, 1};
    ups.emplace_back(0, 1, -1);
    QVERIFY(learnt().misalignment.head<2>().isZero(0));
    VERIFY_NEAR(learnt().misalignment[2], 0.021, 0.001);
    ups.insert(ups.end(), {{1, 1, 0}, {1, -1, 0}, {1, 0, 1}, {-1, 0, 1}});
    const Vector3 force(3, -6, 7);
    VERIFY_AT_MOST((learnt().forceFrom(kTrue.gain.cwiseProduct(axes * force) + kTrue.bias) - force).norm(),
                   0.006);
    VERIFY_MENTIONS(calibrateImu(tumbled(ups, axes), imu_).evidence.sentences, "Axes y and z are 1.2");
    VERIFY_REFUSES(
        editedRig(builtinRigYaml(), {editOf(imu_).set("accel_misalignment", std::array{0.0, 0.0, 1.2})}, ""),
        "three sines");
  }

  void aMissingSideIsNamed() {
    VERIFY_REFUSES(
        calibrateImu(tumbled({{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 1}, {0, 0, -1}}), imu_),
        "pointing up: -y.");
    VERIFY_REFUSES(calibrateImu({}, imu_), "+x, -x");
  }

  void theCorrectionReachesTheInspection() {
    SimulatedRun run(shortShaft(1));
    run.change<ImuSample>(StreamKind::kImu, [](ImuSample& sample) {
      sample.specific_force = 208 * sample.specific_force + Vector3(5, -40, 30);
    });
    VERIFY_REFUSES(run.inspect(), "where gravity is 9.8");
    run.settings.rig = parseRigFile(editedRig(builtinRigYaml(),
                                              {editOf(imu_)
                                                   .set("accel_gain", std::array{208.0, 208.0, 208.0})
                                                   .set("accel_bias", std::array{5.0, -40.0, 30.0})},
                                              "2026-01-02"));
    verifyAccurate(run);
  }

  void aRampHasTheTextbookAllanDeviation() {
    std::vector<double> ramp(1000);
    std::iota(ramp.begin(), ramp.end(), 0);
    const ChartSeries curve = allanDeviation(ramp, 1);
    for (std::size_t i = 0; i < curve.x.size(); ++i) VERIFY_NEAR(curve.y[i], curve.x[i] / std::sqrt(2), 1e-9);
    VERIFY_AT_LEAST(curve.x.size(), 10);
  }

  void noiseAndWalkAreRecovered() {
    const Evaluation evidence = measureImuNoise(atRest(7200, 2e-5), imu_).evidence;
    VERIFY_NEAR(evidence.figure("gyro_noise_density"), 2e-4, 6e-6);
    VERIFY_NEAR(evidence.figure("accel_noise_density"), 1.5e-3, 5e-5);
    VERIFY_NEAR(evidence.figure("gyro_random_walk"), 2e-5, 6e-6);
    QVERIFY(evidence.json().find("accel_random_walk") == std::string::npos);
  }

  void shortOrRestlessRecordingsGiveNoNoise() {
    VERIFY_REFUSES(measureImuNoise(atRest(5, 0), imu_), "too short");
    ImuSeries swinging = atRest(60, 0);
    for (int i = 0; Vector3 & rate : swinging.rates) rate.x() += 0.01 * std::sin(++i / 40.0);
    VERIFY_REFUSES(measureImuNoise(swinging, imu_), "The IMU moved");
  }

  void tablesNameTheirColumns() {
    const Scratch scratch;
    const ImuSeries series = readImuTable(
        scratch.write("a.csv",
                      "Bench test\n\ntime (ms);gx "
                      "(deg/s);gy;gz;ax;ay;az\n0;180;0;0;0,5;0;9,8\n10;0;0;0;0;0;9,8\n20;0;0;0;0;0;9,8\n"));
    VERIFY_NEAR(series.rate_hz.value(), 100, 1e-9);
    VERIFY_NEAR(series.rates[0].x(), kPi, 1e-9);
    QCOMPARE(series.forces[0], Vector3(0.5, 0, 9.8));
    VERIFY_REFUSES(readImuTable(scratch.write("b.csv", "0,1,2,3,4,5,6\n")), "b.csv: needs a row of headings");
  }

 private:
  SensorProfile imu_ = parseRigProfile(builtinRigYaml()).sensors[1];
};

PLUMBLINE_TEST(ImuCalibrationTest)

}  // namespace plumbline

#include "imu_calibration_test.moc"
