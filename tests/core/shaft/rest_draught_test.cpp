#include "core/shaft/path/rest_draught.h"

#include "core/foundation/base/random.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "tests/support/check.h"

namespace plumbline {
namespace {

struct Hanging {
  double cable = 2;
  double draught = 0;
  double swing = 0.04;
  double noise = 2e-4;
};

/// Twenty seconds of a bob, integrated here in small steps. Its lidar is off the axis, and it turns and
/// rocks.
std::vector<RestFix> hangingBob(std::uint64_t seed, const Hanging& rig) {
  constexpr double kStep = 0.001;
  const double memory = std::exp(-kStep / 2);
  Random random(seed);
  const auto draw = [&](double sigma) { return Vector2{sigma * random.normal(), sigma * random.normal()}; };
  Vector2 place(rig.swing, 0);
  Vector2 velocity(0, rig.swing / 2);
  Vector2 gust = draw(rig.draught);
  std::vector<RestFix> fixes;
  for (int step = 0; step <= 20'000; ++step) {
    gust = memory * gust + draw(rig.draught * std::sqrt(1 - square(memory)));
    velocity += kStep * (gust - kGravity / rig.cable * place - 0.02 * velocity);
    place += kStep * velocity;
    if (step % 100 != 0) continue;
    const double seconds = step * kStep;
    const double heading = 0.6 * std::cos(0.35 * seconds);
    const Vector2 rocking = 4e-4 * Vector2(std::sin(7 * seconds), std::cos(6.5 * seconds));
    fixes.push_back(
        {seconds, heading,
         Vector2(0.1, -0.05) + place + rotated(Vector2(0.01, 0.005), heading) + rocking + draw(rig.noise)});
  }
  return fixes;
}

}  // namespace

class RestDraughtTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void gustsAreGaugedThroughSwingSpinAndRocking() {
    for (const double cable : {1.0, 3.0, 8.0}) {
      std::vector<double> ratios;
      int covered = 0;
      for (int seed = 1; seed <= 12; ++seed) {
        const RestDraught found = estimateRestDraught(hangingBob(seed, {cable, 4e-3})).value();
        QVERIFY(found.is_felt);
        ratios.push_back(found.likely / 4e-3);
        covered += found.least < 4e-3 && 4e-3 < found.most ? 1 : 0;
      }
      VERIFY_BETWEEN(median(ratios), 0.8, 1.25);
      VERIFY_AT_LEAST(covered, 10);
    }
  }

  void stillAirIsNeverTakenForADraught() {
    for (int seed = 1; seed <= 12; ++seed) {
      const RestDraught found = estimateRestDraught(hangingBob(seed, {0.5 * seed, 0})).value();
      QVERIFY(!found.is_felt);
      VERIFY_AT_MOST(found.most, 2e-3);
    }
  }

  void aShortCableAndANoisyLidarGiveOnlyABound() {
    for (int seed = 1; seed <= 6; ++seed) {
      const RestDraught found =
          estimateRestDraught(hangingBob(seed, {.cable = 0.5, .draught = 1e-3, .noise = 2e-3})).value();
      QVERIFY(!found.is_felt);
      VERIFY_AT_LEAST(found.most, 1e-3);
    }
  }

  void withNoSwingToTimeItCannotTell() {
    QVERIFY(!estimateRestDraught({}));
    QVERIFY(!estimateRestDraught(hangingBob(1, {.cable = 2, .draught = 0, .swing = 0})));
    QVERIFY(!estimateRestDraught(hangingBob(1, {.cable = 100, .draught = 1e-3})));
  }
};

PLUMBLINE_TEST(RestDraughtTest)

}  // namespace plumbline

#include "rest_draught_test.moc"
