#include <numbers>

#include "core/estimation/point_clouds/thinning.h"
#include "core/estimation/solvers/curve_fit.h"
#include "core/estimation/solvers/gauss_newton.h"
#include "core/estimation/solvers/normal_equations.h"
#include "tests/support/check.h"

namespace plumbline {

class SolversTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  /// NIST's Statistical Reference Dataset Misra1a, from its second start, with its certified values.
  void aCurveFitGivesTheCertifiedValuesAndDeviations() {
    constexpr std::array kVolumes{10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02,
                                  44.82, 50.76, 55.05, 61.01, 66.40, 75.47, 81.78};
    constexpr std::array kPressures{77.6,  114.9, 141.1, 190.8, 239.9, 289.0, 332.8,
                                    378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760.0};
    const CurveFit fit =
        fitCurve(Vector2(250, 5e-4), [&](const Parameters& b, std::vector<double>& residuals) {
          for (std::size_t i = 0; i < kVolumes.size(); ++i)
            residuals.push_back((b[0] * (1 - std::exp(-b[1] * kPressures[i])) - kVolumes[i]) / 0.01);
        });
    VERIFY_NEAR(fit[0].value, 238.94212918, 0.01);
    VERIFY_NEAR(fit[1].value, 5.5015643181e-4, 3e-8);
    VERIFY_NEAR(fit[0].sigma, 2.7070075241, 0.01);
    VERIFY_NEAR(fit[1].sigma, 7.2668688436e-6, 3e-8);
  }

  void aCurveFitOverlooksOutliersAndOwnsUpToWhatIsFree() {
    const auto line = [](const Parameters& p, std::vector<double>& residuals) {
      for (int x = 0; x < 40; ++x)
        residuals.push_back((p[0] + p[1] * x - (x % 10 == 3 ? 90 : 2 + 0.5 * x)) / 0.01);
    };
    const CurveFit fit = fitCurve(Vector3(1.9, 0.51, 7), line, 3);
    VERIFY_NEAR(fit[0].value, 2, 1e-3);
    VERIFY_NEAR(fit[1].value, 0.5, 1e-4);
    VERIFY_AT_LEAST(fit[2].sigma, 1e3);
  }

  void aCurveFitThatFailsSaysSo() {
    const auto no_number = [](const Parameters& p, std::vector<double>& residuals) {
      residuals.push_back(std::log(p[0]));
    };
    VERIFY_REFUSES(fitCurve(Parameters::Constant(1, -1), no_number), "cannot be fitted");
    std::stop_source stop;
    stop.request_stop();
    QVERIFY_THROWS_EXCEPTION(Cancelled,
                             fitCurve(Parameters::Constant(1, 2), no_number, 1, {{}, stop.get_token()}));
  }

  void normalEquationsGiveTheStepOrNothing() {
    NormalEquations good(2);
    good.add({{0}, {1}}, 3, 1e4);
    good.add({{0}, {1, -1}}, 1, 1e4);
    VERIFY_AT_MOST((good.solve().value() - Vector2(2, 1)).norm(), 1e-9);
    for (const auto& [value, weight] : {std::pair<double, double>(NAN, 1), {1, NAN}, {1, -1}}) {
      NormalEquations bad(1);
      bad.add({{0}}, value, weight);
      QVERIFY(!bad.solve());
    }
  }

  void gaussNewtonTellsItsThreeEndsApart() {
    const auto root_of_two = [](double x, int iterations) {
      const auto solve = [&] {
        return newtonStep<1>(Eigen::Vector<double, 1>(4 * x * x),
                             Eigen::Vector<double, 1>(2 * x * (x * x - 2)));
      };
      const Convergence end = gaussNewton(iterations, solve, [&](const Eigen::Vector<double, 1>& step) {
        x += step[0];
        return step.norm() < 1e-12;
      });
      return std::pair(end, x);
    };
    QCOMPARE(root_of_two(1, 10).first, Convergence::kConverged);
    VERIFY_NEAR(root_of_two(1, 10).second, std::numbers::sqrt2, 1e-12);
    QCOMPARE(root_of_two(1, 2).first, Convergence::kOutOfIterations);
    QCOMPARE(root_of_two(0, 10).first, Convergence::kFailed);
  }

  void thinningKeepsItsGridFarFromTheOriginAndOverWideAreas() {
    std::vector<Vector3> points;
    for (const Vector3& corner : {Vector3(0, 0, 0), Vector3(900, -900, 2), Vector3(5e5, 4e6, 100)})
      points.insert(points.end(), {corner + Vector3::Constant(0.004), corner + Vector3::Constant(0.012)});
    points.emplace_back(NAN, 0, 0);
    const std::vector<Vector3> thinned = thinnedToCubes(points, 0.02);
    QCOMPARE(thinned.size(), 3U);
    for (std::size_t i = 0; i < 3; ++i)
      VERIFY_AT_MOST((thinned[i] - (points[2 * i] + points[2 * i + 1]) / 2).norm(), 2e-5);
  }
};

PLUMBLINE_TEST(SolversTest)

}  // namespace plumbline

#include "solvers_test.moc"
