#include "core/estimation/inertial/error_state_filter.h"

#include "core/foundation/base/random.h"
#include "tests/support/check.h"

namespace plumbline {
namespace {

std::array<ErrorStateFilter::Observation, 1> heightResidual(double residual, double sigma) {
  return {{{residual, sigma, ErrorStateFilter::ErrorVector::Unit(ErrorStateFilter::kPosition + 2)}}};
}

}  // namespace

class ErrorStateFilterTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void itFollowsACircle() {
    // Starting at rest, 1 m/s² straight ahead while turning at 1 rad/s gives a cycloid.
    ErrorStateFilter filter(Rotation::Identity(), {});
    for (int i = 0; i < 1000; ++i) filter.propagate({0, 0, 1}, {1, 0, kGravity}, 0.01);
    const Vector3 expected(1 - std::cos(10.0), 10 - std::sin(10.0), 0);
    VERIFY_AT_MOST((filter.state().world_from_imu.translation - expected).norm(), 1e-3);
    VERIFY_NEAR(filter.state().heading, 10, 1e-9);
  }

  void anObservationGivesTheWeightedMean() {
    ErrorStateFilter filter(Rotation::Identity(), {});
    filter.inflate(ErrorStateFilter::kPosition + 2, 1, 3);
    QVERIFY(filter.correct(heightResidual(10, 4), 5));
    VERIFY_NEAR(filter.state().world_from_imu.translation.z(), 3.6, 1e-5);
    VERIFY_NEAR(filter.sigmaOf(ErrorStateFilter::kPosition + 2), 2.4, 1e-5);
  }

  void theGateRefusesWhatIsFarOffOrNoNumber() {
    ErrorStateFilter filter(Rotation::Identity(), {});
    QVERIFY(!filter.correct(heightResidual(0.6, 0.1), 5));
    QVERIFY(!filter.correct(heightResidual(NAN, 0.1), 5));
    QCOMPARE(filter.state().world_from_imu.translation.z(), 0.0);
    QVERIFY(filter.correct(heightResidual(0.4, 0.1), 5));
  }

  void uncertaintyGrowsAsTheKinematicsSay() {
    ErrorStateFilter filter(Rotation::Identity(), {});
    const double speed = filter.sigmaOf(ErrorStateFilter::kVelocity);
    const double tilt = filter.sigmaOf(ErrorStateFilter::kAttitude);
    const double gyro_bias = filter.sigmaOf(ErrorStateFilter::kGyroBias);
    const double accel_bias = filter.sigmaOf(ErrorStateFilter::kAccelBias);
    constexpr double kSeconds = 10;
    for (int i = 0; i < 2000; ++i) filter.propagate(Vector3::Zero(), {0, 0, kGravity}, kSeconds / 2000);
    const double upward = std::hypot(speed * kSeconds, accel_bias * square(kSeconds) / 2);
    const double sideways = std::hypot(upward, kGravity * tilt * square(kSeconds) / 2,
                                       kGravity * gyro_bias * std::pow(kSeconds, 3) / 6);
    VERIFY_NEAR(filter.sigmaOf(ErrorStateFilter::kPosition + 2) / upward, 1, 0.005);
    VERIFY_NEAR(filter.sigmaOf(ErrorStateFilter::kPosition) / sideways, 1, 0.005);
  }

  void heightsRevealTheAccelerometersBiasWithinItsStatedSigma() {
    double squares = 0;
    constexpr int kRuns = 40;
    for (int seed = 1; seed <= kRuns; ++seed) {
      Random random(seed);
      const SensorNoise noise;
      const double bias = random.normal(0.03);
      ErrorStateFilter filter(Rotation::Identity(), noise);
      for (int i = 1; i <= 1000; ++i) {
        filter.propagate(Vector3::Zero(),
                         {0, 0, kGravity + bias + random.normal(noise.accel_density / std::sqrt(0.01))},
                         0.01);
        if (i % 10 == 0)
          filter.correct(
              heightResidual(random.normal(0.02) - filter.state().world_from_imu.translation.z(), 0.02), 5);
      }
      const double sigma = filter.sigmaOf(ErrorStateFilter::kAccelBias + 2);
      VERIFY_AT_MOST(sigma, 0.002);
      squares += square((filter.state().accel_bias.z() - bias) / sigma);
    }
    // Under 1, since the filter doubles the IMU's stated noise.
    VERIFY_BETWEEN(std::sqrt(squares / kRuns), 0.4, 1.1);
  }
};

PLUMBLINE_TEST(ErrorStateFilterTest)

}  // namespace plumbline

#include "error_state_filter_test.moc"
