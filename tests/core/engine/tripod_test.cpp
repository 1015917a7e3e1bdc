#include "core/foundation/base/random.h"
#include "tests/support/accuracy.h"
#include "tests/support/check.h"
#include "tests/support/surveys.h"

namespace plumbline {

class TripodTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void aCeilingThatHardlyShowsIsNoObstruction() {
    const SimulatedRun run(plainShaft(Mount::kTripod, 17.25));
    std::vector<Vector3> points = pointsIn(run.recording);
    std::erase_if(points, [&](const Vector3& point) {
      const Vector3 place = run.truth.shaft_from_base.front().pose * point;
      return place.z() > run.truth.ceiling - 0.05 && std::abs(place.x()) < 0.75 && std::abs(place.y()) < 0.65;
    });
    const ShaftResult result = inspectPoints(points).result;
    QVERIFY(!result.heights.ceiling);
    QVERIFY(result.obstructions.empty());
    VERIFY_NEAR(result.clear_width.value().value, run.truth.clear_width, 0.005);
  }

  void theShaftIsFoundAmongItsLobbies() {
    for (const std::uint64_t seed : {1, 2, 3, 4}) {
      Scenario scenario = variedScenario(seed);
      scenario.motion.mount = Mount::kTripod;
      scenario.shaft.in_service = seed == 4;
      const SimulatedRun run(scenario);
      const Inspection inspection = inspectPoints(pointsIn(run.recording));
      verifyAccurate(run.truth, inspection);
      VERIFY_AT_MOST(scoreAgainst(run.truth, inspection).lean, 5e-5);
      VERIFY_MENTIONS(inspection.result.warnings, "trusts the scanner's levelling");
    }
  }

  void unitsAndUpAxisCanBeSet() {
    const SimulatedRun run(tripodShaft(1));
    const auto turned = [&](double factor) {
      std::vector<Vector3> points = pointsIn(run.recording);
      for (Vector3& point : points) point = factor * Vector3(point.x(), -point.z(), point.y());
      return points;
    };
    VERIFY_REFUSES(inspectPoints(turned(1)), "seems to run along y");
    InspectionSettings settings;
    settings.cloud.up = UpAxis::kMinusY;
    VERIFY_MENTIONS(inspectPoints(turned(1000), settings).result.warnings, "in millimetres");
    settings.cloud.unit = CloudUnit::kFoot;
    const Score score = scoreAgainst(run.truth, inspectPoints(turned(1 / 0.3048), settings));
    VERIFY_AT_MOST(score.clear, 0.004);
    VERIFY_AT_MOST(score.sill, 0.03);
  }

  void aCropChoosesOneOfTwoShafts() {
    Scenario narrow = tripodShaft(1);
    narrow.shaft.width = 1.6;
    std::vector<Vector3> points = pointsIn(SimulatedRun(narrow).recording);
    InspectionSettings settings;
    settings.cloud.crop.emplace();
    for (Vector3& point : points) settings.cloud.crop->extend(point += Vector3(15, 0, 0));
    std::ranges::copy(pointsIn(SimulatedRun(tripodShaft(1, 20)).recording), std::back_inserter(points));
    VERIFY_NEAR(inspectPoints(points).shape.mean().size(0), 2, 0.01);
    VERIFY_NEAR(inspectPoints(points, settingsFromYaml(settingsToYaml(settings))).shape.mean().size(0), 1.6,
                0.01);
  }

  void whatIsNoShaftOrNotLevelledGivesNoLean() {
    Random random(1);
    std::vector<Vector3> field;
    for (int i = 0; i < 50'000; ++i)
      field.emplace_back(random.uniform(0, 20), random.uniform(0, 20), random.normal(0.1));
    VERIFY_REFUSES(inspectPoints(field), "no shaft was found");
    VERIFY_REFUSES(inspectPoints({}), "holds no points");
    InspectionSettings settings;
    settings.mount = Mount::kFree;
    const ShaftResult result =
        inspectPoints(pointsIn(SimulatedRun(tripodShaft(1)).recording), settings).result;
    QVERIFY(result.datum == Datum::kNone && !result.walls[0].lean && !result.clear_width);
  }
};

PLUMBLINE_TEST(TripodTest)

}  // namespace plumbline

#include "tripod_test.moc"
