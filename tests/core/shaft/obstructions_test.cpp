#include "core/shaft/obstructions/role_choices.h"
#include "core/storage/session/blob_codec.h"
#include "core/storage/session/result_json.h"
#include "core/survey/comparison/compare.h"
#include "tests/support/check.h"
#include "tests/support/surveys.h"

namespace plumbline {

class ObstructionsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void initTestCase_data() {
    QTest::addColumn<Mount>("mount");
    QTest::newRow("rig") << Mount::kCable;
    QTest::newRow("tripod") << Mount::kTripod;
  }

  void whatIsFixedToABareShaftIsStructure() {
    Scenario scenario = shaftOfThisRow();
    scenario.shaft.sill_ledge = 0.09;
    scenario.shaft.ledge_thickness = 0.25;
    scenario.shaft.protrusions = {{Wall::kLeft, 0.2, 8.3, 0.6, 0.6, 0.045},
                                  {Wall::kRight, 0.2, 6, 0.03, 0.08, 0.12},
                                  {Wall::kBack, 0.3, 6, 0.11, 9, 0.13, true}};
    SimulatedRun run(scenario);
    run.settings.design = {1.95, 1.75};
    const Inspection inspection = inspectRun(run);
    const ShaftResult& result = inspection.result;
    QCOMPARE(result.obstructions.size(), 3 + run.truth.sills.size());
    for (const TrueObstruction& one : run.truth.obstructions) {
      const Obstruction* listed = listedFor(one, result);
      QVERIFY(listed != nullptr && listed->role == Role::kStructure);
      VERIFY_NEAR(listed->depth.value, one.depth, 0.008);
    }
    VERIFY_NEAR(result.clear_width.value().value, 2 - 0.045 - 0.12, 0.01);
    VERIFY_NEAR(result.clear_depth.value().value, 1.8 - 0.09 - 0.13, 0.01);
    VERIFY_NEAR(result.clearOutline().centre(0), 0, 0.002);
    VERIFY_NEAR(result.clearOutline().centre(1), 0, 0.002);
    QVERIFY(std::ranges::all_of(result.clear_box,
                                [](const BoxSide& side) { return side.obstruction.has_value(); }));
    QCOMPARE(result.verdict, Verdict::kFail);
    QVERIFY(std::ranges::any_of(result.fit.value().intrusions, [](const WallRegion& region) {
      return region.wall == Wall::kRight && std::abs(region.height - 6) < 0.15 && region.depth.value > 0.07;
    }));
    // The corbels hide where the wall ends, and must not move the sills.
    VERIFY_AT_MOST(scoreAgainst(run.truth, inspection).sill, 0.04);
  }

  void aPipeIsOneThingHoweverItIsSeen() {
    Scenario scenario = shaftOfThisRow();
    scenario.shaft.protrusions = {{Wall::kBack, -0.4, 3, 0.08, 3.6, 0.1, true},
                                  {Wall::kBack, -0.4, 7.8, 0.08, 3.6, 0.1, true},
                                  {Wall::kBack, -0.3, 3.5, 1, 0.2, 0.05}};
    const std::vector<Obstruction> found = inspectScenario(scenario).result.obstructions;
    QCOMPARE(found.size(), 2U);
    QCOMPARE(found[0].kind, ObstructionKind::kRiser);
    VERIFY_NEAR(found[0].box.sizes().z(), 8.4, 0.15);
    VERIFY_NEAR(found[1].box.sizes().x(), 1, 0.05);
    VERIFY_NEAR(found[1].depth.value, 0.05, 0.008);
  }

  void aRingBeamIsNotTheWallAndDoesNotFillTheShaft() {
    Scenario scenario = shaftOfThisRow();
    for (const Wall wall : {Wall::kLeft, Wall::kBack, Wall::kRight})
      scenario.shaft.protrusions.push_back({wall, 0, 7, 2, 0.3, 0.07});
    const ShaftResult result = inspectScenario(scenario).result;
    QCOMPARE(result.obstructions.size(), 3U);
    VERIFY_NEAR(result.clear_width.value().value, 2 - 0.14, 0.012);
    VERIFY_NEAR(result.clear_depth.value().value, 1.8 - 0.07, 0.012);
    VERIFY_AT_MOST(result.wall(Wall::kBack).span.value().value, 0.012);
  }

  void aLedgeRightAcrossOneWallDoesNotMoveTheOther() {
    Scenario scenario = shaftOfThisRow();
    scenario.shaft.protrusions = {{Wall::kBack, 0, 2, 2, 0.3, 0.15}, {Wall::kLeft, 0, 8, 1.8, 0.2, 0.04}};
    const ShaftResult result = inspectScenario(scenario).result;
    QCOMPARE(result.obstructions.size(), 2U);
    VERIFY_NEAR(result.clear_width.value().value, 2 - 0.04, 0.01);
    VERIFY_NEAR(result.clear_depth.value().value, 1.8 - 0.15, 0.01);
    QCOMPARE(result.verdict, Verdict::kPass);
  }

  void twoPipesAreNoGuideRails() {
    Scenario scenario = shaftOfThisRow();
    scenario.shaft.protrusions = {{Wall::kLeft, 0, 6, 0.06, 12, 0.13, true},
                                  {Wall::kRight, 0, 6, 0.06, 12, 0.13, true}};
    const ShaftResult result = inspectScenario(scenario).result;
    QVERIFY(result.guides.empty());
    VERIFY_NEAR(result.clear_width.value().value, 2 - 0.26, 0.012);
  }

  void besideALiftTheInspectorDecides() {
    QFETCH_GLOBAL(Mount, mount);
    Scenario scenario = shaftOfThisRow();
    scenario.motion.mount = mount == Mount::kCable ? Mount::kCar : mount;
    scenario.shaft.in_service = true;
    scenario.shaft.protrusions = {{Wall::kBack, 0, 6.2, 0.5, 0.35, 0.08}};
    SimulatedRun run(scenario);
    run.settings.design = {1.85, 1.76};
    Inspection inspection = inspectRun(run);
    const ShaftResult& result = inspection.result;
    QCOMPARE(result.guides.size(), 2U);
    VERIFY_NEAR(result.guides[0].distance.value, 2 - 2 * 0.17, 0.008);
    VERIFY_NEAR(result.guides[1].distance.value, 2 * 0.38, 0.012);
    QCOMPARE(result.guides[0].bracket_heights.size(), 4U);
    for (int i = 0; const Measured& bracket : result.guides[0].bracket_heights)
      VERIFY_NEAR(bracket.value, 2.4 * ++i + 0.04, 0.05);
    // The beam's end and the trunking.
    QCOMPARE(std::ranges::count(result.obstructions, Role::kUndecided, &Obstruction::role), 2);
    QCOMPARE(std::ranges::count(result.obstructions, Role::kStructure, &Obstruction::role), 0);
    VERIFY_NEAR(result.clear_depth.value().value, 1.8, 0.008);
    QCOMPARE(result.verdict, Verdict::kInconclusive);
    VERIFY_MENTIONS(result.reason, "undecided");

    const int beam = listedFor(run.truth.obstructions.at(0), result)->id;
    const std::string at_first = resultToJson(result);
    std::vector<RoleChoice> roles;
    for (const auto& [role, verdict] :
         {std::pair(Role::kTemporary, Verdict::kPass), {Role::kStructure, Verdict::kFail}}) {
      chooseRole(roles, result.obstructions, beam, role, inspection.shaft_from_base);
      followRoles(inspection, roles);
      QCOMPARE(result.verdict, verdict);
    }
    QCOMPARE(roles.size(), 1U);
    VERIFY_NEAR(result.clear_depth.value().value, 1.72, 0.008);
    followRoles(inspection, {});
    QCOMPARE(resultToJson(result), at_first);

    run.settings.roles = roles;
    run.settings.front = Wall::kLeft;
    VERIFY_NEAR(inspectRun(run).result.clear_width.value().value, 1.72, 0.008);
  }

  void scaffoldingIsOneUndecidedThing() {
    Scenario scenario = shaftOfThisRow();
    scenario.shaft.scaffolding = true;
    scenario.shaft.protrusions = {{Wall::kLeft, 0, 5, 0.3, 0.3, 0.06}};
    const ShaftResult result = inspectScenario(scenario, DesignSize{1.9, 1.7}).result;
    QCOMPARE(result.obstructions.size(), 2U);
    QVERIFY(result.obstructions[0].kind == ObstructionKind::kScaffolding &&
            result.obstructions[0].role == Role::kUndecided);
    VERIFY_NEAR(result.clear_width.value().value, 1.94, 0.01);
    QCOMPARE(result.verdict, Verdict::kInconclusive);
  }

  void aComparisonNamesWhatCameWentAndGrew() {
    Scenario scenario = shaftOfThisRow();
    const Protrusion stays{Wall::kBack, 0.4, 5, 0.1, 6, 0.12, true};
    scenario.shaft.protrusions = {
        stays, {Wall::kLeft, 0, 3, 0.3, 0.3, 0.1}, {Wall::kRight, 0, 5, 0.3, 0.3, 0.05}};
    const Inspection earlier = inspectScenario(scenario);
    scenario.sensors.noise_seed = 1;
    scenario.shaft.protrusions = {
        stays, {Wall::kLeft, 0, 7, 0.3, 0.3, 0.06}, {Wall::kRight, 0, 5, 0.3, 0.3, 0.09}};
    Inspection later = inspectScenario(scenario);
    const ShaftChange change = decodeChange(encodeChange(compareGeometry(earlier, later)));
    QCOMPARE(change.obstructions.size(), 3U);
    for (const auto& [trend, height, by] : {std::tuple(ObstructionTrend::kNew, 7, 0.06),
                                            {ObstructionTrend::kGone, 3, -0.1},
                                            {ObstructionTrend::kChanged, 5, 0.04}}) {
      const auto found = std::ranges::find(change.obstructions, trend, &ObstructionChange::trend);
      QVERIFY(found != change.obstructions.end());
      VERIFY_NEAR(found->height, height, 0.1);
      VERIFY_NEAR(found->change.value, by, 0.008);
    }
    later.result.counts_obstructions = false;
    VERIFY_MENTIONS(compareGeometry(earlier, later).warnings, "Obstructions are not compared");
  }

 private:
  static Scenario shaftOfThisRow() {
    QFETCH_GLOBAL(Mount, mount);
    return plainShaft(mount, 12);
  }
};

PLUMBLINE_TEST(ObstructionsTest)

}  // namespace plumbline

#include "core/survey/inspection/judging.h"
#include "obstructions_test.moc"
