#include <algorithm>

#include "core/accuracy/evaluation/cloud_distance.h"
#include "core/accuracy/evaluation/survey_checks.h"
#include "core/accuracy/evaluation/trajectory_error.h"
#include "core/foundation/base/random.h"
#include "core/foundation/base/units.h"
#include "tests/support/check.h"

namespace plumbline {
namespace {

using Points = std::vector<NamedPoint>;

/// Ten seconds at 0.5 m/s round a circle of 2 m radius.
Trajectory arc(const Pose& placement, double scale = 1) {
  Trajectory path;
  for (int i = 0; i <= 100; ++i) {
    const Rotation heading = aboutVertical(0.025 * i);
    path.push_back(
        {Time(fromSeconds(0.1 * i)), placement * Pose{heading, heading * Vector3(2 * scale, 0, 0)}});
  }
  return path;
}

}  // namespace

class EvaluationTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void cloudsAreComparedSurfaceToSurface() {
    Random random(1);
    const auto box = [&](double half, const Pose& pose) {
      std::vector<Vector3> points;
      for (int i = 0; i < 60'000; ++i) {
        Vector3 point(random.uniform(-1, 1), random.uniform(-1, 1), random.uniform(-1, 1));
        point[i % 3] = std::copysign(half, point[i % 3]);
        points.push_back(pose * point);
      }
      return points;
    };
    const Pose map{Rotation::Identity(), {5e5, 4e6, 100}};
    const Evaluation moved =
        evaluateClouds(box(1.004, map * Pose{rotationFromVector({0.02, 0, 0.05}), {0.1, -0.05, 0.03}}),
                       box(1, map), Alignment::kRigid);
    VERIFY_NEAR(moved.figure("median_distance_m"), 0.004, 2e-4);
    const ChartSeries bins = moved.charts().at(0).series.at(0);
    VERIFY_NEAR(bins.x[std::ranges::max_element(bins.y) - bins.y.begin()], 0.004, 4e-4);
    VERIFY_REFUSES(evaluateClouds(box(1, {}), box(1, map), Alignment::kNone), "hardly overlap");
  }

  void eachAlignmentRemovesOnlyWhatItMay() {
    const auto ate = [](const Trajectory& path, Alignment alignment) {
      return evaluateTrajectory(path, arc({}), alignment).figure("ate_rmse_m");
    };
    const Trajectory shifted = arc({Rotation::Identity(), {0.3, 0, 0.4}});
    const Trajectory turned = arc({aboutVertical(2), {5, 6, 7}});
    const Trajectory tilted = arc({rotationFromVector({0.1, 0, 1}), {5, 6, 7}});
    const Trajectory grown = arc({rotationFromVector({0.1, 0, 1}), {5, 6, 7}}, 1.25);
    VERIFY_NEAR(ate(shifted, Alignment::kNone), 0.5, 1e-9);
    VERIFY_AT_MOST(ate(turned, Alignment::kHeading), 1e-9);
    VERIFY_AT_LEAST(ate(tilted, Alignment::kHeading), 0.02);
    VERIFY_AT_MOST(ate(tilted, Alignment::kRigid), 1e-9);
    VERIFY_AT_LEAST(ate(grown, Alignment::kRigid), 0.1);
    const Evaluation scaled = evaluateTrajectory(grown, arc({}), Alignment::kSimilarity);
    VERIFY_NEAR(scaled.figure("scale"), 0.8, 1e-9);
    VERIFY_AT_MOST(scaled.figure("ate_rmse_m") + scaled.figure("rpe_rmse_m"), 1e-9);
    VERIFY_MENTIONS(scaled.warnings, "scaled by 0.80000");
  }

  void relativeErrorIsTheDriftOfOneSecond() {
    const Evaluation grown = evaluateTrajectory(arc({}, 1.01), arc({}), Alignment::kRigid);
    const double chord = 2 * 2 * std::sin(0.25 / 2);
    VERIFY_NEAR(grown.figure("rpe_rmse_m"), 0.01 * chord, 1e-9);
    Trajectory spinning = arc({});
    for (auto& [time, pose] : spinning) pose.rotation *= aboutVertical(0.02 * toSeconds(time - Time()));
    VERIFY_NEAR(evaluateTrajectory(spinning, arc({}), Alignment::kRigid).figure("rpe_rmse_rad"), 0.02, 1e-9);
  }

  void pathsThatCannotAnswerGiveNoNumber() {
    Trajectory late = arc({});
    for (TimedPose& pose : late) pose.time += fromSeconds(0.05);
    VERIFY_REFUSES(evaluateTrajectory(late, arc({}), Alignment::kRigid), "on one clock");
    VERIFY_REFUSES(evaluateTrajectory(arc({}, 0), arc({}), Alignment::kSimilarity), "no scale");
  }

  /// The corridor of the cart paper, table 2, in millimetres, behind a transformation to map coordinates.
  void checkPointsGiveThePublishedFigures() {
    const std::vector<std::array<double, 3>> errors{
        {-31, 9, 0},    {-59, 19, -2},  {-62, 23, 22}, {-10, 3, 17},  {-13, -15, 4},
        {14, 14, -34},  {-2, 36, -39},  {11, 25, 11},  {7, -12, 6},   {10, -24, 7},
        {8, -27, -7},   {16, -46, -11}, {56, -26, -2}, {-7, -33, -1}, {27, -10, -9},
        {19, -25, -12}, {88, -22, -5},  {-2, -37, 15}, {-63, -26, 53}};
    const Pose map_from_scan{rotationFromVector({0.02, -0.01, 2}), {512'000, 5'400'000, 80}};
    Random random(1);
    Points scan;
    Points survey;
    for (const auto& [x, y, z] : errors) {
      for (const Vector3& error : {Vector3(0, 0, 0), Vector3(x, y, z)}) {
        const Vector3 point =
            map_from_scan * Vector3{random.uniform(0, 30), random.uniform(0, 4), random.uniform(0, 3)};
        survey.push_back({std::to_string(survey.size()), point});
        scan.insert(scan.begin(),
                    {survey.back().name, map_from_scan.inverse() * (point + kMillimetre * error)});
      }
    }
    scan.push_back({"spare", Vector3::Zero()});
    const Evaluation evaluation = evaluateCheckPoints(scan, survey, Alignment::kRigid);
    VERIFY_NEAR(evaluation.figure("mean_error_m"), 0.043, 0.0005);
    VERIFY_NEAR(evaluation.figure("rmse_m"), 0.048, 0.0005);
    VERIFY_NEAR(evaluation.figure("sas_m"), 0.067, 0.0005);
    VERIFY_MENTIONS(evaluation.warnings, "spare");
  }

  void theLimitIsJudgedWithItsUncertainty() {
    const auto verdict = [](double a, double b, double c) {
      const Points survey{{"a", {0, 0, 0}}, {"b", {0, 0, 0}}, {"c", {0, 0, 0}}};
      return evaluateCheckPoints({{"a", {a, 0, 0}}, {"b", {b, 0, 0}}, {"c", {c, 0, 0}}}, survey,
                                 Alignment::kNone)
          .verdict;
    };
    QCOMPARE(verdict(0.010, 0.011, 0.012), Verdict::kPass);
    QCOMPARE(verdict(0.010, 0.040, 0.070), Verdict::kInconclusive);
    QCOMPARE(verdict(0.080, 0.081, 0.082), Verdict::kFail);
  }

  void poorControlIsRefused() {
    Points upright;
    for (int i = 0; i < 6; ++i) upright.push_back({std::to_string(i), {0, 0.001 * i * i, 3.0 * i}});
    for (const Alignment alignment : {Alignment::kRigid, Alignment::kHeading})
      VERIFY_REFUSES(evaluateCheckPoints(upright, upright, alignment), "on one line");
    VERIFY_REFUSES(evaluateCheckPoints(upright, upright, Alignment::kRigid, {"0", "1"}), "Three of each");
    VERIFY_REFUSES(evaluateCheckPoints(upright, upright, Alignment::kRigid, {"x"}), "“x” is not in both");
  }

  /// Table 11 of the thesis, whose standard deviation divides by 11 where ours divides by 10.
  void lengthsGiveThePublishedFigures() {
    const Evaluation evaluation = evaluateLengths({{"a", 1.8, 1.775},
                                                   {"b", 2.66, 2.65},
                                                   {"c", 2.6, 2.6},
                                                   {"d", 1.83, 1.76},
                                                   {"e", 2.61, 2.62},
                                                   {"f", 2.18, 2.185},
                                                   {"g", 2.1, 2.13},
                                                   {"h", 1.59, 1.57},
                                                   {"i", 0.3, 0.3},
                                                   {"j", 0.15, 0.15},
                                                   {"k", 1.58, 1.6}});
    const double deviation = 0.025446427 * std::sqrt(1.1);
    const double student_t = 2.228;
    VERIFY_NEAR(evaluation.figure("mean_error_m"), 0.005454545, 1e-8);
    VERIFY_NEAR(evaluation.figure("standard_deviation_m"), deviation, 1e-8);
    VERIFY_NEAR(evaluation.figure("mean_error_margin_m"), student_t * deviation / std::sqrt(11), 1e-5);
    VERIFY_REFUSES(evaluateLengths({{"a", 1, 1}}), "three lengths");
  }
};

PLUMBLINE_TEST(EvaluationTest)

}  // namespace plumbline

#include "evaluation_test.moc"
