#include "core/shaft/measures/verdict.h"

#include "core/shaft/measures/shaft_heights.h"
#include "tests/support/check.h"

namespace plumbline {

class VerdictTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void aSoundShaftPasses() {
    const ShaftResult result = judged(soundShaft(), kDesign);
    QCOMPARE(result.verdict, kPass);
    QCOMPARE(result.checks.size(), 6U);
    VERIFY_NEAR(*result.checks.front().uncertainty, 0.002, 1e-12);
    QCOMPARE(textOf(result.reason), "Every wall stays within 25.0 mm of plumb. The design size fits.");
    QCOMPARE(judged(result).checks.size(), 4U);
  }

  void aSpanIsDecidedOnlyByItsWholeInterval() {
    for (const auto& [span, verdict] :
         {std::pair(0.0229, kPass), {0.0231, kOpen}, {0.025, kOpen}, {0.0269, kOpen}, {0.0271, kFail}}) {
      ShaftResult shaft = soundShaft();
      shaft.walls[2].span = {span, kSigma};
      const ShaftResult result = judged(shaft);
      QCOMPARE(result.checks[2].verdict, verdict);
      QCOMPARE(result.verdict, verdict);
      if (verdict != kPass) VERIFY_MENTIONS(result.reason, "Span of the left wall");
    }
  }

  void aDesignSizeIsDecidedOnlyByItsWholeInterval() {
    for (const auto& [spare, verdict] :
         {std::pair(0.0021, kPass), {0.0019, kOpen}, {-0.0019, kOpen}, {-0.0021, kFail}}) {
      QCOMPARE(judged(soundShaft(), DesignSize{kWidth - spare, kDesign.depth}).verdict, verdict);
      QCOMPARE(judged(soundShaft(), DesignSize{kDesign.width, kDepth - spare}).verdict, verdict);
    }
  }

  void theWorstFailureOutweighsAllElse() {
    ShaftResult shaft = soundShaft();
    shaft.walls[0].span = {0.025, kSigma};
    shaft.walls[1].span = {0.030, kSigma};
    shaft.walls[3].span = {0.040, kSigma};
    const ShaftResult result = judged(shaft);
    QCOMPARE(result.verdict, kFail);
    QCOMPARE(textOf(result.reason), "Span of the right wall: 40.0 ± 2.0 mm, against a limit of 25.0 mm.");
  }

  void thinCoverageDecidesNothing() {
    for (const double span : {0.010, 0.040}) {
      ShaftResult shaft = soundShaft();
      shaft.walls[2].span = {span, kSigma};
      shaft.walls[2].coverage = kLeastCoverage - 0.01;
      const ShaftResult result = judged(shaft, kDesign);
      QCOMPARE(result.verdict, kOpen);
      QCOMPARE(verdictsOn(result, CheckKind::kClearWidth), std::vector{kOpen});
      QCOMPARE(verdictsOn(result, CheckKind::kClearDepth), std::vector{kPass});
      VERIFY_MENTIONS(result.reason, "left wall was measured over only");
      shaft.walls[2].coverage = kLeastCoverage;
      QCOMPARE(judged(shaft).verdict, span < 0.025 ? kPass : kFail);
    }
  }

  void theDesignMustFitWithUndecidedObstructionsCounted() {
    ShaftResult shaft = soundShaft();
    shaft.depth_with_undecided = shaft.clear_depth;
    for (const auto& [spare, verdict] : {std::pair(0.0021, kPass), {0.0019, kOpen}, {-0.3, kOpen}}) {
      shaft.width_with_undecided = {kDesign.width + spare, kSigma};
      const ShaftResult result = judged(shaft, kDesign);
      QCOMPARE(result.verdict, verdict);
      if (verdict == kOpen) VERIFY_MENTIONS(result.reason, "undecided obstructions");
    }
    QCOMPARE(judged(shaft).verdict, kPass);
    QCOMPARE(judged(shaft, DesignSize{kWidth + 0.1, kDesign.depth}).verdict, kFail);
  }

  void nothingPassesWithAnEndLeftOut() {
    const auto surveyed = [](double lowest, double below_ceiling) {
      ShaftResult shaft = soundShaft();
      shaft.lowest_height = lowest;
      shaft.highest_height = 20;
      shaft.heights = measureHeights(
          shaft, {FloorSight::kSurface, kSigma, Measured{20 + below_ceiling, kSigma}}, {}, false);
      return shaft;
    };
    const ShaftResult enough = judged(surveyed(1, 2.9), kDesign);
    QCOMPARE(enough.verdict, kPass);
    VERIFY_MENTIONS(enough.reason, "Not surveyed: 0.0 to 1.0 m");
    for (ShaftResult shaft : {surveyed(1.1, 2.9), surveyed(1, 3.1)}) {
      const ShaftResult result = judged(shaft, kDesign);
      QCOMPARE(result.verdict, kOpen);
      QCOMPARE(std::ranges::count(result.checks, kPass, &Check::verdict), 0);
      VERIFY_MENTIONS(result.reason, "Nothing can pass");
      shaft.walls[0].span = {0.040, kSigma};
      QCOMPARE(judged(shaft).verdict, kFail);
    }
  }

  void pitAndHeadroomAreLeastValues() {
    for (const auto& [spare, verdict] : {std::pair(0.5, kPass), {0.0019, kOpen}, {-0.0021, kFail}}) {
      RequiredHeights pit;
      pit.pit_depth = 1.5 - spare;
      QCOMPARE(judged(soundShaft(), {}, pit).verdict, verdict);
      RequiredHeights top;
      top.headroom = 4 - spare;
      QCOMPARE(judged(soundShaft(), {}, top).verdict, verdict);
    }
  }

  void travelMustBeMetFromBothSides() {
    for (const auto& [off, verdict] : {std::pair(0.0229, kPass), {0.0231, kOpen}, {0.0271, kFail}}) {
      for (const double side : {-1, 1}) {
        RequiredHeights required;
        required.travel = 6.5 + side * off;
        QCOMPARE(judged(soundShaft(), {}, required).verdict, verdict);
      }
    }
  }

  void storeysArePairedOnlyWhenTheirNumberAgrees() {
    const auto storeys = [](std::vector<double> rises) {
      RequiredHeights required;
      required.floor_to_floor = std::move(rises);
      return verdictsOn(judged(soundShaft(), {}, required), CheckKind::kFloorToFloor);
    };
    QCOMPARE(storeys({3, 3.5}), (std::vector{kPass, kPass}));
    QCOMPARE(storeys({3}), (std::vector{kPass, kFail}));
    QCOMPARE(storeys({3, 3.5, 3}), (std::vector{kOpen, kOpen, kOpen}));
  }

  void aRequiredHeightThatWasNotMeasuredIsInconclusive() {
    ShaftResult shaft = soundShaft();
    shaft.heights.headroom.reset();
    RequiredHeights required;
    required.headroom = 3.6;
    const ShaftResult result = judged(shaft, {}, required);
    QCOMPARE(result.verdict, kOpen);
    VERIFY_MENTIONS(result.reason, "Headroom: not measured");
  }

  void withoutADatumOnlyAHeightCanDecide() {
    ShaftResult shaft = soundShaft();
    shaft.datum = Datum::kNone;
    shaft.reason = Text::verbatim("no datum");
    shaft.clear_width = shaft.clear_depth = std::nullopt;
    for (WallResult& wall : shaft.walls) wall.span.reset();
    RequiredHeights required;
    required.pit_depth = 1.2;
    const ShaftResult result = judged(shaft, kDesign, required);
    QCOMPARE(result.verdict, kOpen);
    QCOMPARE(result.checks.size(), 1U);
    QCOMPARE(textOf(result.reason), "no datum");
    required.pit_depth = 1.6;
    QCOMPARE(judged(shaft, kDesign, required).verdict, kFail);
    VERIFY_MENTIONS(judged(shaft, kDesign, required).reason, "Pit depth");
  }

  void railsAreNeverCalledPlumb() {
    ShaftResult shaft = soundShaft();
    shaft.datum = Datum::kRails;
    const ShaftResult result = judged(shaft);
    QCOMPARE(result.verdict, kPass);
    VERIFY_MENTIONS(result.reason, "guide rails");
    QVERIFY(!textOf(result.reason).contains("plumb"));
  }

  void aShaftMostlyFilledWithStructureDoesNotPass() {
    ShaftResult shaft = soundShaft();
    shaft.inside_walls = ClearBox{{}, {*shaft.clear_width, *shaft.clear_depth}};
    QCOMPARE(judged(shaft).verdict, kPass);
    shaft.clear_width->value = 0.45 * kWidth;
    QCOMPARE(judged(shaft).verdict, kOpen);
    VERIFY_MENTIONS(judged(shaft).reason, "more than half");
  }

 private:
  static constexpr Verdict kPass = Verdict::kPass;
  static constexpr Verdict kFail = Verdict::kFail;
  static constexpr Verdict kOpen = Verdict::kInconclusive;
  static constexpr double kSigma = 0.001;
  static constexpr double kWidth = 2.1;
  static constexpr double kDepth = 1.9;
  static constexpr DesignSize kDesign{2, 1.8};

  static ShaftResult soundShaft() {
    ShaftResult result;
    result.datum = Datum::kPlumb;
    result.tolerance.limit = 0.025;
    for (const Wall which : kWalls) {
      WallResult& wall = result.walls.emplace_back();
      wall.wall = which;
      wall.coverage = 1;
      wall.span = {0.010, kSigma};
    }
    result.clear_width = {kWidth, kSigma};
    result.clear_depth = {kDepth, kSigma};
    result.heights.pit_depth = {1.5, kSigma};
    result.heights.headroom = {4, kSigma};
    result.heights.travel = {6.5, kSigma};
    result.heights.storeys = {{1.5, Measured{3, kSigma}}, {4.5, Measured{3.5, kSigma}}};
    return result;
  }

  static ShaftResult judged(ShaftResult result, const std::optional<DesignSize>& design = {},
                            const RequiredHeights& required = {}) {
    judge(result, design, required);
    return result;
  }

  static std::vector<Verdict> verdictsOn(const ShaftResult& result, CheckKind kind) {
    std::vector<Verdict> verdicts;
    for (const Check& check : result.checks) {
      if (check.kind == kind) verdicts.push_back(check.verdict);
    }
    return verdicts;
  }
};

PLUMBLINE_TEST(VerdictTest)

}  // namespace plumbline

#include "verdict_test.moc"
