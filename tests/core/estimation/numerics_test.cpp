#include <algorithm>
#include <array>
#include <cmath>

#include "core/estimation/registration/nearest_in_scan.h"
#include "core/estimation/registration/scan_matcher.h"
#include "core/estimation/solvers/butterworth.h"
#include "core/estimation/solvers/least_squares.h"
#include "core/foundation/base/random.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "tests/support/check.h"

namespace plumbline {
namespace {

/// A 2 m by 1.6 m room as seen from `place`, in beam order.
std::vector<Vector2> roomFrom(const Vector2& place, Random& random) {
  std::vector<Vector2> points;
  for (int beam = 0; beam < 720; ++beam) {
    const Vector2 ray = rotated(Vector2::UnitX(), (beam + 0.5) * kPi / 360);
    const double range = std::min((std::copysign(1.0, ray.x()) - place.x()) / ray.x(),
                                  (std::copysign(0.8, ray.y()) - place.y()) / ray.y());
    points.emplace_back(ray * (range + random.normal(0.002)));
  }
  return points;
}

}  // namespace

class NumericsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void quantilesAgreeWithSorting() {
    Random random(3);
    for (const std::size_t distinct : {1, 3, 100'000}) {
      for (std::size_t count = 1; count < 3000; count += count / 2 + 1) {
        std::vector<double> values(count);
        for (double& value : values) value = static_cast<double>(random.below(distinct));
        std::vector<double> sorted = values;
        std::ranges::sort(sorted);
        QCOMPARE(median(values), (sorted[count / 2] + sorted[(count - 1) / 2]) / 2);
        QCOMPARE(quantile(values, 0), sorted.front());
        QCOMPARE(quantile(values, 1), sorted.back());
      }
    }
  }

  void nearestInScanAgreesWithTryingEveryPoint() {
    Random random(4);
    const Vector2 far_out(5e4, -7e4);
    for (const int count : {0, 1, 33, 256, 1081}) {
      std::vector<Vector2> points;
      for (int i = 0; i < count; ++i)
        points.emplace_back(far_out + rotated({random.uniform(1, 1.3), 0}, 0.006 * i));
      const NearestInScan search(points);
      for (int trial = 0; trial < 500; ++trial) {
        const Vector2 place = far_out + rotated({random.uniform(0.5, 2), 0}, random.uniform(0, 7));
        const double reach = random.uniform(0.02, 1);
        double least = reach;
        for (const Vector2& point : points) least = std::min(least, (point - place).norm());
        const std::optional<std::size_t> found = search.nearest(place, reach);
        VERIFY_NEAR(found ? (points.at(*found) - place).norm() : reach, least, 1e-6);
      }
    }
  }

  void leastSquaresGivesTheWeightedMean() {
    LeastSquares problem;
    const int x = problem.addUnknowns(1);
    problem.addRow({{x}}, 10, 3);
    problem.addRow({{x}}, 20, 4);
    problem.solve();
    VERIFY_NEAR(problem[x], 13.6, 1e-9);
    VERIFY_NEAR(problem.sigmaOf(std::array{Term{x}}), 2.4, 1e-9);
  }

  void errorsOfAChainAddInQuadrature() {
    LeastSquares problem;
    problem.addUnknowns(9);
    problem.addRow({{0}}, 1, 2);
    for (int i = 1; i < 9; ++i) problem.addRow({{i}, {i - 1, -1}}, 1, 2);
    problem.solve();
    VERIFY_NEAR(problem[8], 9, 1e-9);
    Random random(1);
    double sum = 0;
    for (int draw = 0; draw < 4000; ++draw) sum += square(problem.drawError(random)[8]);
    VERIFY_NEAR(std::sqrt(sum / 4000), 6, 0.2);
  }

  void butterworthHalvesItsCutoffAndDelaysNothing() {
    std::vector<double> wave(600);
    for (std::size_t i = 0; i < wave.size(); ++i) wave[i] = std::sin(2 * kPi * static_cast<double>(i) / 30);
    const std::vector<double> filtered = zeroPhaseLowPass(wave, 1, 30);
    for (std::size_t i = 200; i < 400; ++i) VERIFY_NEAR(filtered[i], wave[i] / 2, 1e-6);
  }

  void scanMatchFindsTheMotionDespiteClutter() {
    Random random(2);
    const ScanMatcher matcher(roomFrom({0, 0}, random));
    std::vector<Vector2> scan = roomFrom({0.07, -0.04}, random);
    for (Vector2& point : scan) point = rotated(point, -3 * kDegree);
    for (std::size_t i = 100; i < 160; ++i) scan[i] *= 0.9;
    const ScanMatch match = matcher.match(scan, {0, 0}).value();
    VERIFY_NEAR(match.shift.x(), 0.07, 0.001);
    VERIFY_NEAR(match.shift.y(), -0.04, 0.001);
    VERIFY_NEAR(match.turn, 3 * kDegree, 0.1 * kDegree);
    scan.resize(5);
    QVERIFY(!matcher.match(scan, {0, 0}));
  }
};

PLUMBLINE_TEST(NumericsTest)

}  // namespace plumbline

#include "numerics_test.moc"
