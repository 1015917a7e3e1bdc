#include "core/engine/pipelines/cloud_inspection.h"
#include "core/foundation/base/random.h"
#include "core/storage/session/blob_codec.h"
#include "tests/support/check.h"
#include "tests/support/surveys.h"

namespace plumbline {
namespace {

Inspection inspectSetUps(const SimulatedRun& run) {
  return inspectCloud(
      [&](const std::function<void(const PointBlock&)>& receive, const Progress&) {
        for (const Measurement& block : run.recording.streams.at(0).measurements)
          receive(std::get<PointBlock>(block));
      },
      run.settings);
}

}  // namespace

class SetUpsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void aMisplacedSetUpIsMeasuredAndNamed() {
    SimulatedRun run(tripodShaft(1));
    const Vector3 shift =
        run.truth.shaft_from_base.front().pose.rotation.conjugate() * Vector3(0.008, -0.003, 0);
    run.change<PointBlock>(StreamKind::kPoints, [&](PointBlock& block) {
      for (std::size_t i = 0; i < block.offsets.size(); ++i) {
        for (int axis = 0; axis < 3 && block.set_ups[i] == 2; ++axis)
          block.offsets[i][axis] += static_cast<float>(shift[axis]);
      }
    });
    const Inspection inspection = inspectSetUps(run);
    const std::vector<SetUpFit>& fits = inspection.result.quality.registration.value().set_ups;
    QCOMPARE(fits.size(), 9U);
    VERIFY_NEAR(fits[1].offset_x - fits[4].offset_x, 0.008, 4e-4);
    VERIFY_NEAR(fits[1].offset_y - fits[4].offset_y, -0.003, 4e-4);
    VERIFY_AT_LEAST(fits[1].points, 20'000);
    VERIFY_MENTIONS(inspection.result.warnings, "set-up 2 most");
    VERIFY_AT_MOST(scoreAgainst(run.truth, inspection).lean_sigmas, 2);
  }

  void theUncertaintyCoversMisregistration_data() {
    QTest::addColumn<bool>("numbered");
    QTest::newRow("numbered") << true;
    QTest::newRow("unnumbered") << false;
  }
  void theUncertaintyCoversMisregistration() {
    QFETCH(bool, numbered);
    std::vector<double> leans;
    std::vector<double> sizes;
    for (std::uint64_t seed = 1; seed <= 6; ++seed) {
      Scenario scenario = tripodShaft(seed);
      scenario.scan.misregistration = 0.001 * static_cast<double>(2 + seed);
      if (seed % 2 == 0) scenario.shaft.lean = {0, 0};
      if (seed % 3 == 0) scenario.scan.stations = Stations::kAtLandings;
      const SimulatedRun run(scenario);
      const Inspection inspection = numbered ? inspectSetUps(run) : inspectRun(run);
      const Registration& found = inspection.result.quality.registration.value();
      QCOMPARE(found.set_ups.empty(), !numbered);
      VERIFY_BETWEEN(found.sigma / scenario.scan.misregistration, 0.4, 1.8);
      VERIFY_MENTIONS(inspection.result.warnings, numbered ? "set-ups disagree" : "walls are thicker");
      QVERIFY(inspection.result.budgets.at(2).parts.front().cause == ErrorCause::kRegistration);
      const Score score = scoreAgainst(run.truth, inspection);
      leans.push_back(score.lean_sigmas);
      sizes.push_back(score.clear_sigmas);
    }
    // Each is the worse of two axes, whose RMS is 1.3 under a true sigma.
    VERIFY_BETWEEN(rootMeanSquare(leans), 0.5, 1.6);
    VERIFY_BETWEEN(rootMeanSquare(sizes), 0.4, 1.6);
  }

  void aDriftIsCoveredToo() {
    SimulatedRun run(tripodShaft(2, 24));
    run.change<PointBlock>(StreamKind::kPoints, [](PointBlock& block) {
      for (std::size_t i = 0; i < block.offsets.size(); ++i)
        block.offsets[i][0] += 0.001F * std::min<float>(block.set_ups[i], 16);
    });
    const Score score = scoreAgainst(run.truth, inspectSetUps(run));
    VERIFY_AT_LEAST(score.lean, 4e-4);
    VERIFY_AT_MOST(score.lean_sigmas, 2.2);
  }

  void aWellRegisteredCloudKeepsItsSmallUncertainty() {
    SimulatedRun run(tripodShaft(3));
    for (const ShaftResult& result : {inspectSetUps(run).result, inspectRun(run).result}) {
      VERIFY_AT_MOST(result.quality.registration.value_or(Registration()).sigma, 3e-4);
      VERIFY_AT_MOST(result.walls[0].lean->sigma, 7e-5);
      VERIFY_AT_MOST(result.clear_width->sigma, 0.002);
      QVERIFY(!textOf(result.warnings).contains("set-up"));
    }
    run.settings.cloud.levelling_sigma = 4e-4;
    const ShaftResult result = inspectSetUps(run).result;
    VERIFY_NEAR(result.walls[0].lean->sigma, 4e-4, 2e-5);
    VERIFY_NEAR(result.quality.levelling_sigma.value(), 4e-4, 1e-9);
    VERIFY_MENTIONS(result.warnings, "levelling to 0.80 mm/m");
  }

  void scatterIsNoMisregistration() {
    Scenario handheld = tripodShaft(4);
    handheld.scan.scatter = 0.012;
    const SimulatedRun run(handheld);
    QVERIFY(!inspectRun(run).result.quality.registration);
    VERIFY_AT_MOST(inspectSetUps(run).result.quality.registration.value().sigma, 0.0015);
  }

  void aRoughWallIsNoMisregistration() {
    const SimulatedRun run(plainShaft(Mount::kTripod, 14));
    const Pose shaft_from_map = run.truth.shaft_from_base.front().pose;
    const Vector3 across = shaft_from_map.rotation.conjugate() * Vector3::UnitX();
    Random random(1);
    std::vector<Vector3> points = pointsIn(run.recording);
    for (Vector3& point : points) {
      if (const Vector3 place = shaft_from_map * point; place.x() > 0 && place.z() > 6)
        point += random.normal(0.004) * across;
    }
    QVERIFY(!inspectPoints(points).result.quality.registration);
  }

  void numbersThatAreNoScansDoNoHarm() {
    Scenario scenario = tripodShaft(5);
    scenario.scan.misregistration = 0.005;
    SimulatedRun run(scenario);
    const double unnumbered = inspectRun(run).result.walls[0].lean->sigma;
    // All zero, a scanner's channels, and a counter.
    for (const std::size_t period : {1, 16, 65'536}) {
      run.change<PointBlock>(StreamKind::kPoints, [&](PointBlock& block) {
        for (std::size_t i = 0; i < block.set_ups.size(); ++i)
          block.set_ups[i] = static_cast<std::uint16_t>(i % period);
      });
      const ShaftResult result = inspectSetUps(run).result;
      QVERIFY(result.quality.registration.value().set_ups.empty());
      VERIFY_NEAR(result.walls[0].lean->sigma, unnumbered, 0.05 * unnumbered);
    }
  }

  void aSessionKeepsTheNumbersAndReadsBlocksWithout() {
    PointBlock block{{}, 1, {1, 2, 3}, {{0, 0, 0}, {1, 1, 1}}, {}};
    const auto numbers_in = [](const Bytes& blob) {
      return std::get<PointBlock>(decodeMeasurement(StreamKind::kPoints, {}, blob)).set_ups;
    };
    // The unit, the origin, the counted offsets and no colours, as format 2 has them.
    QCOMPARE(encodeMeasurement(block).size(), 8U + 24 + 4 + 24 + 4);
    QVERIFY(numbers_in(encodeMeasurement(block)).empty());
    block.set_ups = {7, 300};
    QCOMPARE(numbers_in(encodeMeasurement(block)), block.set_ups);
  }
};

PLUMBLINE_TEST(SetUpsTest)

}  // namespace plumbline

#include "set_ups_test.moc"
