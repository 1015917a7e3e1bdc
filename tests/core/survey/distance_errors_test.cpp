#include "core/survey/findings/distance_errors.h"

#include "core/foundation/results/shaft_result.h"
#include "tests/support/check.h"

namespace plumbline {
namespace {

ShaftResult twoStoreyResult() {
  ShaftResult result;
  result.quality.point_sigma = 0.003;
  result.quality.lidar_scale_sigma = 0.005;
  result.walls.emplace_back().lean = {0.001, 1e-4};
  result.heights.storeys = {{1, Measured{3, 0.006}}, {4, Measured{3, 0.012}}};
  return result;
}

}  // namespace

class DistanceErrorsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void aLevelDistanceHasItsEndsAndTheScale() {
    // 3 mm at each end, and 0.5 % of 2 m.
    VERIFY_NEAR(DistanceErrors(twoStoreyResult()).sigmaBetween({-1, 0, 2}, {1, 0, 2}).value(), 0.010863,
                1e-6);
  }

  void anUprightOneHasItsStoreysAndNoScale() {
    const DistanceErrors errors(twoStoreyResult());
    VERIFY_NEAR(errors.sigmaBetween({1, 0, 1}, {1, 0, 4}).value(), 0.007348, 1e-6);
    VERIFY_NEAR(errors.sigmaBetween({1, 0, 7}, {1, 0, 4}).value(), 0.012728, 1e-6);
  }

  void whatStoreysShareCountsOverTheWholeTravel() {
    ShaftResult result = twoStoreyResult();
    result.heights.travel = {6, 0.03};
    VERIFY_NEAR(DistanceErrors(result).sigmaBetween({1, 0, 1}, {1, 0, 7}).value(), 0.030299, 1e-6);
  }

  void aSlantedOneIsLessSureWithoutADatum() {
    ShaftResult result = twoStoreyResult();
    const auto sigma = [&] { return DistanceErrors(result).sigmaBetween({-1, 0, 1}, {1, 0, 3}).value(); };
    const double with_datum = sigma();
    result.walls.clear();
    VERIFY_AT_LEAST(sigma(), with_datum + 0.0003);
  }

  void whatIsNotKnownIsNotMadeUp() {
    QVERIFY(!DistanceErrors().sigmaBetween({0, 0, 0}, {1, 0, 0}));
    ShaftResult result = twoStoreyResult();
    result.heights.storeys.clear();
    QVERIFY(DistanceErrors(result).sigmaBetween({0, 0, 0}, {1, 0, 0}));
    QVERIFY(!DistanceErrors(result).sigmaBetween({0, 0, 0}, {0, 0, 1}));
    result.quality.point_sigma.reset();
    QVERIFY(!DistanceErrors(result).sigmaBetween({0, 0, 0}, {1, 0, 0}));
  }
};

PLUMBLINE_TEST(DistanceErrorsTest)

}  // namespace plumbline

#include "distance_errors_test.moc"
