#include "core/storage/exports/storeys.h"
#include "tests/support/check.h"
#include "tests/support/photographed.h"
#include "tests/support/surveys.h"
#include "tests/support/workspace.h"

namespace plumbline {

class OddShaftsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void initTestCase_data() {
    QTest::addColumn<Mount>("mount");
    QTest::newRow("rig") << Mount::kCable;
    QTest::newRow("tripod") << Mount::kTripod;
  }

  void anOpenSideIsMeasuredToItsBeams() {
    for (const double neighbour : {2.2, 9.0}) {
      Scenario scenario = shaftOfThisRow();
      scenario.shaft.neighbour_width = neighbour;
      const ShaftResult result = inspectScenario(scenario).result;
      for (const WallResult& wall : result.walls) QCOMPARE(wall.open_side, wall.wall == Wall::kRight);
      VERIFY_NEAR(result.clear_width.value().value, 2, 0.008);
      VERIFY_NEAR(result.clear_depth.value().value, 1.8, 0.008);
      QCOMPARE(result.verdict, Verdict::kPass);
      VERIFY_MENTIONS(result.warnings, "divider beams");
    }
  }

  void theClearBoxKeepsOutOfAColumn() {
    for (const double side : {0.15, 0.4, 0.7}) {
      Scenario scenario = shaftOfThisRow();
      scenario.shaft.column = side;
      const ShaftResult result = inspectScenario(scenario).result;
      QCOMPARE(result.columns.size(), 1U);
      QVERIFY(result.columns[0].side == Wall::kLeft && result.columns[0].end == Wall::kBack);
      VERIFY_NEAR(result.clear_width.value().value, 2 - side, 0.008);
      VERIFY_NEAR(result.clear_depth.value().value, 1.8, 0.008);
      QCOMPARE(inspectScenario(scenario, DesignSize{1.95, 1.75 - side}).result.verdict, Verdict::kPass);
    }
  }

  void doorsOnTwoSidesShareTheirStoreys() {
    Scenario scenario = shaftOfThisRow();
    scenario.shaft.rear_doors = true;
    const ShaftResult result = inspectScenario(scenario).result;
    QCOMPARE(std::ranges::count(result.landings, Wall::kFront, &Landing::wall), 4);
    QCOMPARE(std::ranges::count(result.landings, Wall::kBack, &Landing::wall), 2);
    QCOMPARE(storeysOf(result, {}).size(), 5U);
    QVERIFY(result.columns.empty());
  }

  void aRoundShaftKeepsItsCloudAndGetsNoFigures() {
    Scenario scenario = shaftOfThisRow();
    scenario.shaft.round = true;
    scenario.shaft.first_sill = 99;
    scenario.sensors.photo_width = 240;
    const Scratch scratch;
    const Inspection inspection = simulateAndInspect(scenario, scratch / "round.plumb");
    const ShaftResult& result = inspection.result;
    QVERIFY(result.form == ShaftForm::kOther && result.verdict == Verdict::kInconclusive &&
            !result.clear_width && !result.walls[0].flatness);
    std::vector<double> misses;
    for (const CloudPoint& point : inspection.cloud.slabs.at(60).points)
      misses.push_back(std::hypot(point.x, point.y) - 1);
    VERIFY_AT_MOST(rootMeanSquare(misses), 0.02);
    QCOMPARE(inspection.album.tiles.empty(), result.fromCloud());
    if (!result.fromCloud()) VERIFY_MENTIONS(result.warnings, "mostly not suggested");
    QCOMPARE(runPlumbline({"export", scratch / "round.plumb", scratch / "report.pdf"}).exit_code, 0);
    VERIFY_MENTIONS(textOfPdf(scratch / "report.pdf"), "not rectangular");
    VERIFY_MENTIONS(runPlumbline({"export", scratch / "round.plumb", scratch / "a.ifc"}).err,
                    "not rectangular");
  }

  void aBulgeIsListedAsTheOnlyPlaceToCut() {
    Scenario scenario = shaftOfThisRow();
    scenario.shaft.bulges = {{Wall::kLeft, 0.2, 6, 0.3, 0.04}};
    QVERIFY(inspectScenario(scenario, DesignSize{1.94, 1.7}).result.fit.value().intrusions.empty());
    // Against the flat right wall, the box meets the upper half of the Gaussian.
    const FitCheck fit = inspectScenario(scenario, DesignSize{1.98, 1.7}).result.fit.value();
    const WallRegion& bulge = fit.intrusions.at(0);
    QCOMPARE(bulge.wall, Wall::kLeft);
    VERIFY_NEAR(bulge.height, 6, 0.15);
    VERIFY_NEAR(bulge.along, 0.2, 0.1);
    VERIFY_NEAR(bulge.depth.value, 0.02, 0.004);
    VERIFY_NEAR(bulge.area, 2 * kPi * 0.09 * std::log(2), 0.08);
    for (const WallRegion& other : std::span(fit.intrusions).subspan(1))
      VERIFY_AT_MOST(other.depth.value, 2 * other.depth.sigma);
  }

  void aLeaningShaftIsCutAtBothEnds() {
    Scenario scenario = shaftOfThisRow();
    scenario.shaft.lean = {0.003, 0};
    const ShaftResult result = inspectScenario(scenario, DesignSize{1.99, 1.7}).result;
    const double each = (0.003 * (result.highest_height - result.lowest_height) - 0.01) / 2;
    for (const WallRegion& wedge : std::span(result.fit.value().intrusions).first(2)) {
      VERIFY_NEAR(wedge.depth.value, each, 0.004);
      VERIFY_NEAR(wedge.height, wedge.wall == Wall::kLeft ? result.highest_height : result.lowest_height, 1);
    }
  }

 private:
  static Scenario shaftOfThisRow() {
    QFETCH_GLOBAL(Mount, mount);
    return plainShaft(mount, 15.5);
  }
};

PLUMBLINE_TEST(OddShaftsTest)

}  // namespace plumbline

#include "odd_shafts_test.moc"
