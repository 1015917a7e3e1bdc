#include "core/survey/inspection/judging.h"

#include "core/engine/jobs/simulated_session.h"
#include "core/storage/session/result_json.h"
#include "core/storage/session/stored_inspection.h"
#include "tests/support/check.h"
#include "tests/support/scoring.h"
#include "tests/support/workspace.h"

namespace plumbline {

class JudgingTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void givesWhatReprocessingGives_data() {
    QTest::addColumn<QString>("mount");
    for (const char* mount : {"cable", "free"}) QTest::newRow(mount) << mount;
  }

  void givesWhatReprocessingGives() {
    QFETCH(const QString, mount);
    const Scratch scratch;
    const Path session = scratch / "a.plumb";
    Scenario scenario = makeScenario(Preset::kNewBuild, 1, 9);
    scenario.shaft.protrusions = {{Wall::kBack, 0.3, 5, 0.5, 0.4, 0.1}};
    simulateSession(scenario, session, Overwrite::kNo);
    InspectionSettings plain;
    plain.mount = parseName<Mount>(mount.toStdString());
    const Inspection first = inspectIntoSession(session, session, plain, Overwrite::kYes);

    InspectionSettings strict = plain;
    strict.design = {scenario.shaft.width, scenario.shaft.depth};
    strict.tolerance = parseToleranceFile("name: Tight\nsource: A contract\nbands:\n  - tolerance_mm: 3\n");
    strict.required.pit_depth = 4;
    QVERIFY(needsOnlyJudging(loadInspected(session), strict));
    judgeIntoSession(loadInspected(session), session, strict);
    const Inspection judged = loadInspected(session);
    QCOMPARE(judged.result.verdict, Verdict::kFail);
    QCOMPARE(judged.result.fit.has_value(), plain.mount == Mount::kCable);
    const Inspection reprocessed =
        inspectIntoSession(session, scratch / "b.plumb", settingsOf(session), Overwrite::kNo);
    QCOMPARE(resultToJson(judged.result), resultToJson(reprocessed.result));

    QVERIFY(needsOnlyJudging(judged, plain));
    QCOMPARE(resultToJson(judgeIntoSession(judged, session, plain).result), resultToJson(first.result));
  }

  /// Reprocessing then moves the frame's origin to the new box, and so samples the walls a little otherwise.
  void aDesignMayChooseAnotherBox() {
    Scenario scenario = makeScenario(Preset::kStraight, 2, 9);
    scenario.shaft.protrusions = {{Wall::kBack, 0.8, 5, 0.3, 0.4, 0.15}};
    SimulatedRun run(scenario);
    Inspection judged = run.inspect();
    VERIFY_NEAR(judged.result.clear_depth.value().value, 1.65, 0.01);
    run.settings.design = {1.55, 1.75};
    followCriteria(judged, run.settings);
    const ShaftResult reprocessed = run.inspect().result;
    QCOMPARE(judged.result.verdict, Verdict::kPass);
    QCOMPARE(reprocessed.verdict, Verdict::kPass);
    VERIFY_NEAR(judged.result.clear_width.value().value, reprocessed.clear_width.value().value, 0.001);
    VERIFY_NEAR(judged.result.clear_depth.value().value, reprocessed.clear_depth.value().value, 0.001);
  }

  void anythingElseIsReprocessed() {
    const Scratch scratch;
    const Inspection stored = loadInspected(copyOfFixture("format-3.plumb", scratch));
    QVERIFY(!needsOnlyJudging(stored, stored.settings));
    InspectionSettings other_size = stored.settings;
    other_size.design = {1.6, 1.6};
    QVERIFY(needsOnlyJudging(stored, other_size));

    std::array<InspectionSettings, 3> changed{other_size, other_size, other_size};
    changed[0].mount = Mount::kCable;
    changed[1].front = Wall::kLeft;
    changed[2].rig = builtinRigFiles().at("shaft-slanted");
    for (const InspectionSettings& settings : changed) QVERIFY(!needsOnlyJudging(stored, settings));
    QVERIFY(!needsOnlyJudging(loadInspected(copyOfFixture("format-2.plumb", scratch)), other_size));
  }

  void aToleranceThatDoesNotReachLeavesTheSessionAlone() {
    const Scratch scratch;
    const Path session = copyOfFixture("format-3.plumb", scratch);
    InspectionSettings settings = settingsOf(session);
    settings.tolerance =
        parseToleranceFile("name: Low\nsource: x\nbands:\n  - {up_to_height_m: 1, tolerance_mm: 9}\n");
    VERIFY_REFUSES(judgeIntoSession(loadInspected(session), session, settings), "has no band");
    QVERIFY(!settingsOf(session).tolerance.given);
  }

 private:
  static Path copyOfFixture(const std::string& name, const Scratch& scratch) {
    return scratch.write(name, contentOf(sourceFile("tests/fixtures/" + name)));
  }
};

PLUMBLINE_TEST(JudgingTest)

}  // namespace plumbline

#include "judging_test.moc"
