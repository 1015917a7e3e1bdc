#include "core/survey/comparison/compare.h"

#include "core/storage/session/result_json.h"
#include "tests/support/accuracy.h"
#include "tests/support/check.h"
#include "tests/support/photographed.h"
#include "tests/support/surveys.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

Scenario surveyedAgain(Scenario scenario, Mount mount) {
  scenario.sensors.noise_seed = 1;
  scenario.motion.mount = mount;
  return scenario;
}

}  // namespace

class CompareTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void aBulgeIsFoundAndNothingElse() {
    for (const auto& [seed, mount] :
         {std::pair(1, Mount::kCable), {2, Mount::kCable}, {3, Mount::kCar}, {4, Mount::kTripod}}) {
      const Scenario scenario =
          makeScenario(mount == Mount::kCar ? Preset::kInService : Preset::kNewBuild, seed, 16);
      const Inspection earlier = inspectScenario(scenario);
      Scenario again = surveyedAgain(scenario, mount);
      const ShaftChange none = compareGeometry(earlier, inspectScenario(again));
      QVERIFY2(!none.changed(), changeToJson(none).c_str());
      again.shaft.bulges.push_back({Wall::kRight, -0.45, 9.3, 0.25, 0.01});
      const ShaftChange change = compareGeometry(earlier, inspectScenario(again));
      QVERIFY2(change.regions.size() == 1 && change.regions[0].wall == Wall::kRight,
               changeToJson(change).c_str());
      VERIFY_NEAR(change.regions[0].height, 9.3, 0.2);
      VERIFY_NEAR(change.regions[0].along, -0.45, 0.15);
      VERIFY_NEAR(change.regions[0].depth.value, 0.01, 0.003);
    }
  }

  void aLargeBulgeLeavesNoTraceOnTheWallOpposite() {
    Scenario scenario = surveyedAgain(tripodShaft(1), Mount::kTripod);
    scenario.shaft.bulges.push_back({Wall::kRight, 0, 9.3, 0.35, 0.04});
    const ShaftChange change = compareGeometry(inspectScenario(tripodShaft(1)), inspectScenario(scenario));
    QVERIFY2(change.regions.size() == 1, changeToJson(change).c_str());
    VERIFY_NEAR(change.regions[0].depth.value, 0.04, 0.005);
  }

  void aReassignedFrontIsTurnedBack() {
    SimulatedRun run(surveyedAgain(shortShaft(1), Mount::kCable));
    run.settings.front = Wall::kLeft;
    const ShaftChange change = compareGeometry(inspectScenario(shortShaft(1)), run.inspect());
    QCOMPARE(change.laterWall(Wall::kLeft), Wall::kFront);
    QVERIFY2(!change.changed(), changeToJson(change).c_str());
  }

  void anotherShaftIsRefused() {
    const Inspection earlier = inspectScenario(tripodShaft(1));
    Scenario other = tripodShaft(1);
    other.shaft.first_sill += 1;
    VERIFY_REFUSES(compareGeometry(earlier, inspectScenario(other)),
                   "landings of the two surveys do not match");
    other.shaft.width = 2.3;
    VERIFY_REFUSES(compareGeometry(earlier, inspectScenario(other)), "not of one shaft");
  }

  void findingsAreCarriedForward() {
    const Scratch scratch;
    Scenario scenario = photographedShaft(Preset::kStraight);
    Inspection earlier = simulateAndInspect(scenario, scratch / "earlier.plumb");
    for (Finding& finding : earlier.notes.findings)
      std::tie(finding.status, finding.note, finding.author) =
          std::tuple(FindingStatus::kAccepted, "seen before", "inspector");
    earlier.notes.findings.push_back({.id = 99,
                                      .kind = "debris",
                                      .points = {earlier.shape.pointOn(Wall::kBack, 0.5, 2)},
                                      .note = {},
                                      .action = {},
                                      .author = "inspector"});
    std::erase_if(scenario.shaft.marks, [](const Mark& mark) { return mark.kind == MarkKind::kWater; });
    std::ranges::find(scenario.shaft.marks, MarkKind::kRust, &Mark::kind)->length *= 2;
    scenario.shaft.bulges.push_back({Wall::kRight, -0.3, 2.5, 0.2, 0.03});
    const Inspection later =
        simulateAndInspect(surveyedAgain(scenario, Mount::kCable), scratch / "later.plumb");

    const Notes notes = withComparison(earlier, "earlier.plumb", later, later.notes);
    for (const auto& [kind, trend] : {std::pair("corrosion", Trend::kGrown),
                                      {"crack", Trend::kUnchanged},
                                      {"water", Trend::kRepaired},
                                      {"bulge", Trend::kNew},
                                      {"debris", Trend::kUnchecked}}) {
      const auto finding = std::ranges::find(notes.findings, kind, &Finding::kind);
      QVERIFY2(finding != notes.findings.end() && finding->trend == trend, kind);
      QCOMPARE(finding->status == FindingStatus::kAccepted,
               trend == Trend::kGrown || trend == Trend::kUnchanged);
    }
    QCOMPARE(std::ranges::find(notes.findings, "crack", &Finding::kind)->note, "seen before");
    QVERIFY(withComparison(earlier, "earlier.plumb", later, notes).findings == notes.findings);
  }
};

PLUMBLINE_TEST(CompareTest)

}  // namespace plumbline

#include "compare_test.moc"
