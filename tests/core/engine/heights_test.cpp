#include "core/shaft/measures/verdict.h"
#include "core/storage/session/result_json.h"
#include "tests/support/check.h"
#include "tests/support/surveys.h"
#include "tests/support/workspace.h"

namespace plumbline {

class HeightsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void aCloudShowsPitHeadroomAndStoreys() {
    Scenario scenario = makeScenario(Preset::kStraight, 1, 13);
    scenario.motion.mount = Mount::kTripod;
    SimulatedRun run(scenario);
    const std::vector<double>& sills = run.truth.sills;
    run.settings.required = {1.3, 4, sills.back() - sills.front(), {3}, 0.08};
    run.settings = settingsFromYaml(settingsToYaml(run.settings));
    ShaftResult result = inspectRun(run).result;
    const ShaftHeights& heights = result.heights;
    QCOMPARE(heights.floor, FloorSight::kSurface);
    for (const auto& [measured, expected] : {std::pair(heights.pit_depth, sills[0]),
                                             {heights.headroom, 13 - sills[2]},
                                             {heights.travel, sills[2] - sills[0]},
                                             {heights.storeys.at(1).rise, sills[2] - sills[1]}}) {
      VERIFY_NEAR(measured.value().value, expected, 3 * measured->sigma);
      VERIFY_AT_MOST(measured->sigma, 0.01);
    }
    QVERIFY(heights.unsurveyed.empty());
    QCOMPARE(result.checks.size(), 4U + 3 + 2);
    QCOMPARE(result.verdict, Verdict::kPass);

    for (const auto& [required, named] : {std::pair(RequiredHeights{1.5, {}, {}, {}}, "Pit depth"),
                                          {{{}, 6, {}, {}}, "Headroom"},
                                          {{{}, {}, 5.8, {}}, "Travel"},
                                          {{{}, {}, {}, {3, 3.3}, 0.08}, "storey 2"}}) {
      judge(result, {}, required);
      QCOMPARE(result.verdict, Verdict::kFail);
      VERIFY_MENTIONS(result.reason, named);
    }
    judge(result, {}, {{}, {}, {}, {3, 3, 3}, 0.08});
    QCOMPARE(result.verdict, Verdict::kInconclusive);
  }

  void whatARigDidNotSeeIsNull() {
    SimulatedRun run(makeScenario(Preset::kStraight, 1, 13));
    run.settings.required.headroom = 3.4;
    const ShaftResult result = run.inspect().result;
    QVERIFY(result.heights.floor == FloorSight::kSpot && !result.heights.headroom &&
            !result.checks.back().value);
    VERIFY_NEAR(result.heights.pit_depth.value().value, run.truth.sills[0], 0.04);
    QCOMPARE(result.verdict, Verdict::kInconclusive);
    VERIFY_MENTIONS(result.reason, "Headroom: not measured");
    VERIFY_MENTIONS(result.reason, "Not surveyed: 0.0 to 0.8 m, above 11.0 m");
    QVERIFY(jsonOf(resultToJson(result))["headroom_mm"].isNull());
  }

  void nothingPassesWithAnEndLeftOut() {
    for (const auto& [from, to, named] :
         {std::tuple(14.0, 2.0, "0.0 to 2.0 m"), {10.0, 0.8, "above 10.0 m"}}) {
      Scenario scenario = makeScenario(Preset::kStraight, 2, 16);
      scenario.motion.start_height = from;
      scenario.legs = {{to}};
      const ShaftResult result = inspectScenario(scenario, DesignSize{1.8, 1.6}).result;
      QCOMPARE(result.datum, Datum::kPlumb);
      QCOMPARE(result.verdict, Verdict::kInconclusive);
      QCOMPARE(std::ranges::count(result.checks, Verdict::kPass, &Check::verdict), 0);
      VERIFY_MENTIONS(result.reason, named);
      // The lowest sill that was seen is not the lowest, or the highest not the highest.
      QVERIFY(!result.heights.travel);
      QCOMPARE(result.heights.pit_depth.has_value(), to < 1);
      QCOMPARE(inspectScenario(scenario, DesignSize{2.1, 1.6}).result.verdict, Verdict::kFail);
    }
  }

  void aMissingFigureScoresAsAnError() {
    SimulatedRun run(makeScenario(Preset::kStraight, 1, 9));
    run.settings.mount = Mount::kFree;
    const Score score = scoreAgainst(run.truth, run.inspect());
    QVERIFY(std::isinf(score.lean) && std::isinf(score.clear));
  }
};

PLUMBLINE_TEST(HeightsTest)

}  // namespace plumbline

#include "heights_test.moc"
