#include "core/foundation/base/random.h"
#include "core/shaft/measures/wall_measures.h"
#include "core/simulation/box_world.h"
#include "tests/support/check.h"
#include "tests/support/surveys.h"

namespace plumbline {

class RoughCloudsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void sizesAndLandingsAreFound_data() {
    QTest::addColumn<ScanSpec>("scan");
    QTest::addColumn<bool>("scaffolding");
    QTest::newRow("tilted") << ScanSpec{.tilt = 7 * kDegree} << false;
    QTest::newRow("scattered") << ScanSpec{.scatter = 0.02} << false;
    QTest::newRow("grazing") << ScanSpec{.stations = Stations::kAtLandings} << false;
    QTest::newRow("scaffolded") << ScanSpec{.stations = Stations::kAtLandings} << true;
    QTest::newRow("open-ended") << ScanSpec{.floor = false, .ceiling = false} << false;
    QTest::newRow("all at once") << ScanSpec{Stations::kAtLandings, 0.015, 4 * kDegree, false, true} << false;
  }

  void sizesAndLandingsAreFound() {
    QFETCH(const ScanSpec, scan);
    QFETCH(const bool, scaffolding);
    for (const std::uint64_t seed : {1, 2}) {
      Scenario scenario = tripodShaft(seed, 13);
      scenario.scan = scan;
      scenario.shaft.scaffolding = scaffolding;
      const SimulatedRun run(scenario);
      const ShaftResult result = inspectRun(run).result;
      verifySizes(result, 100);
      QCOMPARE(result.datum, scan.tilt > 0 ? Datum::kNone : Datum::kPlumb);
      if (scan.tilt > 0) VERIFY_MENTIONS(result.reason, "not levelled");
      QCOMPARE(result.obstructions.size(), scaffolding ? 1U : 0U);
      QCOMPARE(result.landings.size(), run.truth.sills.size());
      VERIFY_NEAR(result.heights.storeys.at(1).rise.value().value, run.truth.sills[2] - run.truth.sills[1],
                  0.03);
      QCOMPARE(result.heights.pit_depth.has_value(), scan.floor);
      QCOMPARE(result.heights.headroom.has_value(), scan.ceiling);
      if (scan.floor)
        VERIFY_NEAR(result.heights.pit_depth->value, run.truth.sills[0], 3 * result.heights.pit_depth->sigma);
      if (scan.ceiling)
        VERIFY_NEAR(result.heights.headroom->value, 13 - run.truth.sills[2],
                    3 * result.heights.headroom->sigma);
    }
  }

  void aScanFromThePitThinsIntoRings() {
    Scenario scenario = tripodShaft(3, 20);
    scenario.scan = {Stations::kInThePit, 0.008, 2 * kDegree, false, false};
    const ShaftResult result = inspectScenario(scenario).result;
    verifySizes(result, 60);
    VERIFY_AT_LEAST(result.highest_height, 9);
    QVERIFY(result.obstructions.empty());
    VERIFY_AT_LEAST(result.landings.size(), 2);
    VERIFY_NEAR(result.heights.storeys.at(0).rise.value().value, 3, 0.12);
  }

  void roomsAndStairsAreNoShafts() {
    BoxWorld furnished;
    furnished.addRoom({6, 4.5, 2.8});
    for (const double x : {-2.6, -0.8, 1.0}) furnished.add({{x, 1.4, 1.1}, {0.4, 1.7, 2.2}});
    VERIFY_REFUSES(inspectPoints(scanOf(furnished, {{-1.7, 1.3, 1.4}, {0, 1.3, 1.4}, {0, -1, 1.4}})),
                   "no shaft was found");

    BoxWorld closet;
    closet.addRoom({1.5, 1.4, 2.9});
    VERIFY_REFUSES(inspectPoints(scanOf(closet, {{0, 0, 1.4}})), "no shaft was found");

    BoxWorld stacked;
    stacked.addRoom({2, 1.8, 12});
    for (const double floor : {3, 6, 9}) stacked.add({{0, 0, floor}, {2, 1.8, 0.2}});
    VERIFY_REFUSES(inspectPoints(scanOf(stacked, {{0, 0, 1.5}, {0, 0, 4.5}, {0, 0, 7.5}, {0, 0, 10.5}})),
                   "no shaft was found");

    BoxWorld stairs;
    stairs.addRoom({2.4, 4, 12});
    std::vector<Vector3> stations;
    for (int flight = 0; flight < 8; ++flight) {
      const double way = flight % 2 == 0 ? 1 : -1;
      for (int step = 0; step < 10; ++step)
        stairs.add({{0.6 * way, way * (0.4 * step - 1.8), 1.5 * flight + 0.15 * step}, {1.2, 0.4, 0.15}});
      stations.emplace_back(0.6 * way, 0, std::min(11.9, 1.5 * flight + 2));
    }
    VERIFY_REFUSES(inspectPoints(scanOf(stairs, stations)), "no shaft was found");
  }

  void aSideWithFewPointsIsStillMeasured() {
    const SimulatedRun run(tripodShaft(1, 9));
    std::vector<Vector3> points = pointsIn(run.recording);
    const Pose shaft_from_map = run.truth.shaft_from_base.front().pose;
    Random random(1);
    std::erase_if(points, [&](const Vector3& point) {
      return (shaft_from_map * point).x() > 0.97 && !random.chance(0.01);
    });
    const ShaftResult result = inspectPoints(points).result;
    QCOMPARE(result.form, ShaftForm::kRectangular);
    VERIFY_NEAR(result.clear_width.value().value, 2.0, 0.02);
    VERIFY_NEAR(result.levels.at(20).depth.value().value, 1.8, 0.015);
  }

  void aStripOnAnUnseenSideGivesNoSize() {
    Cloud cloud;
    for (int level = 0; level < 40; ++level) {
      Slab& slab = cloud.slabs.emplace_back(Slab{level, {}});
      const auto z = static_cast<float>(heightOf(level));
      for (int step = -100; step <= 100; ++step) {
        const float along = 0.01F * static_cast<float>(step);
        slab.points.insert(slab.points.end(), {{along, -1, z}, {along, 1, z}, {-1, along, z}});
        if (level == 20) slab.points.push_back({0.8F, along, z});
      }
    }
    Outline outline;
    for (const int axis : {0, 1})
      std::tie(outline[lowWall(axis)], outline[highWall(axis)]) = std::pair(-1, 1);
    const std::vector<LevelSize> sizes = measureLevels(surveyWalls(cloud, outline, 0.002), {});
    VERIFY_NEAR(sizes.at(20).depth.value().value, 2, 0.001);
    QVERIFY(!sizes.at(20).width);
  }

  void aShaftThatIsMostlyStructureDoesNotPass() {
    Scenario scenario = makeScenario(Preset::kStraight, 1, 9);
    scenario.motion.mount = Mount::kTripod;
    scenario.shaft.protrusions = {{Wall::kLeft, 0, 4.5, 1.2, 0.2, 0.6}, {Wall::kRight, 0, 6, 1.2, 0.2, 0.6}};
    const ShaftResult result = inspectScenario(scenario).result;
    VERIFY_NEAR(result.clear_width.value().value, 0.8, 0.01);
    VERIFY_MENTIONS(result.reason, "more than half");
  }

  void strayPointsAreNoObstructions() {
    const SimulatedRun run(tripodShaft(1, 9));
    std::vector<Vector3> points = pointsIn(run.recording);
    const Pose map_from_shaft = run.truth.shaft_from_base.front().pose.inverse();
    Random random(1);
    for (int i = 0; i < 300; ++i)
      points.push_back(map_from_shaft *
                       Vector3(random.uniform(-1, 1), random.uniform(-0.9, 0.9), random.uniform(0, 9)));
    const ShaftResult result = inspectPoints(points).result;
    QVERIFY(result.obstructions.empty());
    VERIFY_NEAR(result.heights.pit_depth.value().value, run.truth.sills[0], 0.01);
  }

  void oneOfSeveralShaftsIsChosenByAPoint() {
    Scenario narrow = tripodShaft(2, 9);
    narrow.shaft.width = 1.6;
    std::vector<Vector3> points = pointsIn(SimulatedRun(narrow).recording);
    for (Vector3& point : points) point.x() += 12;
    std::ranges::copy(pointsIn(SimulatedRun(tripodShaft(1, 12)).recording), std::back_inserter(points));
    const Inspection likeliest = inspectPoints(points);
    VERIFY_NEAR(likeliest.shape.mean().size(0), 2, 0.01);
    VERIFY_MENTIONS(likeliest.result.warnings, "The cloud holds 2 shafts");
    InspectionSettings settings;
    settings.cloud.shaft = parsePoint("512357.9, 5432109.7, 0");
    VERIFY_NEAR(inspectPoints(points, settingsFromYaml(settingsToYaml(settings))).shape.mean().size(0), 1.6,
                0.01);
    settings.cloud.shaft->x() -= 6;
    VERIFY_REFUSES(inspectPoints(points, settings), "no shaft was found at the chosen point");
  }

 private:
  static void verifySizes(const ShaftResult& result, int fewest_levels) {
    QCOMPARE(result.form, ShaftForm::kRectangular);
    std::array<std::vector<double>, 2> errors;
    for (const LevelSize& level : result.levels) {
      if (level.width) errors[0].push_back(level.width->value - 2);
      if (level.depth) errors[1].push_back(level.depth->value - 1.8);
    }
    // The walls themselves are set out to about 5 mm.
    for (const std::vector<double>& of_size : errors) {
      VERIFY_AT_LEAST(of_size.size(), fewest_levels);
      VERIFY_AT_MOST(rootMeanSquare(of_size), 0.01);
    }
  }

  static std::vector<Vector3> scanOf(const BoxWorld& world, const std::vector<Vector3>& stations) {
    Random random(1);
    std::vector<Vector3> points;
    for (const Vector3& station : stations) {
      for (int ray = 0; ray < 30'000; ++ray) {
        const Vector3 direction = Vector3{random.normal(), random.normal(), random.normal()}.normalized();
        points.emplace_back(station + (world.cast(station, direction) + random.normal(0.004)) * direction);
      }
    }
    return points;
  }
};

PLUMBLINE_TEST(RoughCloudsTest)

}  // namespace plumbline

#include "rough_clouds_test.moc"
