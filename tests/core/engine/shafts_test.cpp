#include "core/foundation/base/units.h"
#include "tests/support/accuracy.h"

namespace plumbline {

/// Shafts of many kinds, and many ways to travel them, against the simulator's truth.
class ShaftsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void leaningShaftFails() {
    const SimulatedRun run(makeScenario(Preset::kNewBuild, 2));
    const Inspection inspection = run.inspect();
    verifyAccurate(run.truth, inspection);
    QCOMPARE(inspection.result.verdict, Verdict::kFail);
    VERIFY_NEAR(inspection.result.wall(Wall::kLeft).lean->value, 0.0015, 0.0004);
    VERIFY_NEAR(inspection.result.quality.pulley_height.value(), 24, 0.5);
  }

  void straightShaftPassesHoweverItSwings_data() {
    QTest::addColumn<double>("swing");
    for (const double swing : {0.01, 0.05, 0.15, 0.3}) QTest::addRow("%g m", swing) << swing;
  }

  void straightShaftPassesHoweverItSwings() {
    QFETCH(double, swing);
    Scenario scenario = makeScenario(Preset::kStraight, 3, 20);
    scenario.motion.swing = swing;
    scenario.motion.spin = 10 * swing;
    const SimulatedRun run(scenario);
    const Inspection inspection = run.inspect();
    verifyAccurate(run.truth, inspection);
    QCOMPARE(inspection.result.verdict, Verdict::kPass);
  }

  void otherSizes_data() {
    QTest::addColumn<double>("width");
    QTest::addColumn<double>("depth");
    QTest::newRow("square") << 2.0 << 2.0;
    QTest::newRow("home lift") << 1.3 << 1.3;
    QTest::newRow("bed lift") << 2.1 << 3.1;
    QTest::newRow("goods lift") << 4.2 << 3.4;
  }

  void otherSizes() {
    QFETCH(double, width);
    QFETCH(double, depth);
    Scenario scenario = shortShaft(4);
    scenario.shaft.width = width;
    scenario.shaft.depth = depth;
    verifyAccurate(SimulatedRun(scenario));
  }

  void upwards() { verifyAccurate(SimulatedRun(shortShaft(5, Travel::kUp))); }

  void downAndUpComparesThePasses() {
    const SimulatedRun run(shortShaft(6, Travel::kBoth));
    const Inspection inspection = run.inspect();
    verifyAccurate(run.truth, inspection);
    VERIFY_NEAR(inspection.result.quality.pass_difference.value().value, 0, 0.0003);
  }

  void stopsOnTheWay() {
    Scenario scenario = shortShaft(7);
    scenario.legs = {{11, 0.3, 15}, {7, 0.15, 3}, {8, 0.3, 0}, {0.8, 0.5, 4}};
    verifyAccurate(SimulatedRun(scenario));
  }

  void carInServiceIsMeasuredAgainstTheRails() {
    const SimulatedRun run(makeScenario(Preset::kInService, 8, 16));
    const Inspection inspection = run.inspect();
    verifyAccurate(run.truth, inspection);
    QVERIFY(!textOf(inspection.result.reason).contains("plumb"));
  }

  void twistIsMeasured() {
    for (const Mount mount : {Mount::kCable, Mount::kCar}) {
      Scenario scenario = shortShaft(9, Travel::kBoth);
      scenario.shaft.twist = 0.0008;
      scenario.motion.mount = mount;
      const Measured twist = SimulatedRun(scenario).inspect().result.twist.value();
      VERIFY_NEAR(twist.value, 0.0008, std::max(3 * twist.sigma, 5e-5));
      VERIFY_AT_MOST(twist.sigma, 0.0003);
    }
  }

  void bulgeGovernsTheClearBoxAndTheFlatness() {
    Scenario scenario = makeScenario(Preset::kStraight, 10, 16);
    scenario.shaft.bulges = {{.wall = Wall::kRight, .along = 0.3, .height = 6, .intrusion = 0.03}};
    const ShaftResult result = SimulatedRun(scenario).inspect().result;
    VERIFY_NEAR(result.clear_width->value, 1.97, 0.006);
    VERIFY_NEAR(result.clear_depth->value, 1.8, 0.006);
    const BoxSide side = *std::ranges::find(result.clear_box, Wall::kRight, &BoxSide::wall);
    VERIFY_NEAR(side.height, 6, 0.2);
    VERIFY_NEAR(side.along, 0.3, 0.15);
    VERIFY_BETWEEN(result.wall(Wall::kRight).flatness->peak, 0.015, 0.033);
    VERIFY_AT_MOST(result.wall(Wall::kLeft).flatness->rms, 0.001);
  }

  void landingsHaveTheirSizeAndPlace() {
    Scenario scenario = makeScenario(Preset::kStraight, 11, 16);
    scenario.shaft.door_offset = 0.25;
    const ShaftResult result = SimulatedRun(scenario).inspect().result;
    QCOMPARE(result.landings.size(), 4);
    for (const Landing& landing : result.landings) {
      QCOMPARE(landing.wall, Wall::kFront);
      VERIFY_NEAR(landing.opening_width.value, 0.9, 0.015);
      VERIFY_NEAR(landing.opening_height.value().value, 2.1, 0.06);
      VERIFY_NEAR(landing.opening_offset, 0.25, 0.015);
      VERIFY_NEAR(landing.shaft_width.value().value, 2, 0.003);
    }
  }

  void designSizeIsCheckedAndTheFrontCanBeMoved() {
    SimulatedRun run(makeScenario(Preset::kStraight, 12, 12));
    for (const auto& [width, verdict] :
         {std::pair(1.95, Verdict::kPass), std::pair(1.998, Verdict::kInconclusive),
          std::pair(2.05, Verdict::kFail)}) {
      run.settings.design = {width, 1.7};
      QCOMPARE(run.inspect().result.verdict, verdict);
    }
    run.settings.front = Wall::kLeft;
    const ShaftResult turned = run.inspect().result;
    VERIFY_NEAR(turned.clear_width->value, 1.8, 0.006);
    QCOMPARE(turned.landings.front().wall, Wall::kRight);
  }

  void cloudHoldsNoGlareOrMixedReturns() {
    const Cloud cloud = SimulatedRun(makeScenario(Preset::kStraight, 13, 12)).inspect().cloud;
    std::size_t in_mid_air = 0;
    for (const Slab& slab : cloud.slabs) {
      in_mid_air += std::ranges::count_if(
          slab.points, [](const CloudPoint& p) { return std::abs(p.x) < 0.97 && std::abs(p.y) < 0.87; });
    }
    VERIFY_AT_LEAST(cloud.size(), 250'000);
    // The lidar model puts about 200 glare returns inside this shaft.
    VERIFY_AT_MOST(in_mid_air, 5);
  }
};

PLUMBLINE_TEST(ShaftsTest)

}  // namespace plumbline

#include "shafts_test.moc"
