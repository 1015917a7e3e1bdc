#include <set>

#include "core/shaft/measures/clearance.h"
#include "tests/support/check.h"
#include "tests/support/surveys.h"

namespace plumbline {

class SeededShaftsTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void noDesignSizeThatDoesNotFitIsPassed() {
    int all = 0;
    int found = 0;
    int invented = 0;
    int passed_with_room = 0;
    std::vector<double> depth_errors;
    for (std::uint64_t seed = 1; seed <= kShafts; ++seed) {
      Scenario scenario = shaftOf(seed);
      scenario.shaft.protrusions = randomProtrusions(scenario.shaft, 1 + static_cast<int>(seed % 5), seed);
      scenario.shaft.sill_ledge = seed % 3 == 0 ? 0.04 + 0.002 * static_cast<double>(seed) : 0;
      scenario.shaft.ledge_thickness = 0.2;
      SimulatedRun run(scenario);
      const GroundTruth& truth = run.truth;
      run.settings.design = {truth.clear_width, truth.clear_depth};
      const Inspection inspection = inspectRun(run);
      const auto fits = [&](double more_width, double more_depth) {
        ShaftResult result = inspection.result;
        settleClearance(result, inspection.inward_grids,
                        DesignSize{truth.clear_width + more_width, truth.clear_depth + more_depth}, {});
        return std::ranges::all_of(std::span(result.checks).last(2),
                                   [](const Check& check) { return check.verdict == Verdict::kPass; });
      };
      QVERIFY2(inspection.result.inside_walls, qPrintable(QString::number(seed)));
      QVERIFY2(!fits(0.005, -0.04) && !fits(-0.04, 0.005), qPrintable(QString::number(seed)));
      passed_with_room += fits(-0.04, -0.04) ? 1 : 0;
      std::set<const Obstruction*> listed;
      for (const TrueObstruction& one : truth.obstructions) {
        ++all;
        const Obstruction* match = listedFor(one, inspection.result);
        if (match == nullptr) {
          qInfo("seed %d: not listed: %.3f by %.3f by %.3f at %.2f", static_cast<int>(seed), one.width,
                one.length, one.depth, one.height);
          continue;
        }
        ++found;
        listed.insert(match);
        depth_errors.push_back(match->depth.value - one.depth);
      }
      invented += static_cast<int>(inspection.result.obstructions.size() - listed.size());
    }
    qInfo("%d of %d listed, %d more, depth %.1f mm RMS, %d passed with room", found, all, invented,
          1e3 * rootMeanSquare(depth_errors), passed_with_room);
    VERIFY_AT_LEAST(found, 0.95 * all);
    VERIFY_AT_MOST(invented, 0.05 * all);
    VERIFY_AT_MOST(rootMeanSquare(depth_errors), 0.006);
    // Never passing would be no cure.
    VERIFY_AT_LEAST(passed_with_room, 0.9 * kShafts);
  }

  void bareShaftsHaveNoObstruction() {
    for (std::uint64_t seed = 101; seed <= 100 + kShafts; ++seed) {
      const ShaftResult result = inspectScenario(shaftOf(seed)).result;
      QVERIFY2(result.form == ShaftForm::kRectangular && result.obstructions.empty(),
               qPrintable(QString::number(seed)));
    }
  }

 private:
  static constexpr std::uint64_t kShafts = 50;

  /// Of any size and lean, but short, and hung from the top. Every fifth is scanned from a tripod.
  static Scenario shaftOf(std::uint64_t seed) {
    Scenario scenario = variedScenario(seed);
    const Scenario low = makeScenario(Preset::kNewBuild, seed, 11.5);
    scenario.shaft.height = low.shaft.height;
    scenario.shaft.bulges = low.shaft.bulges;
    scenario.motion.start_height = low.motion.start_height;
    scenario.motion.pulley_height = low.motion.pulley_height;
    scenario.legs = {{0.8, scenario.legs.front().speed}};
    if (seed % 5 == 0) scenario.motion.mount = Mount::kTripod;
    return scenario;
  }
};

PLUMBLINE_TEST(SeededShaftsTest)

}  // namespace plumbline

#include "seeded_shafts_test.moc"
