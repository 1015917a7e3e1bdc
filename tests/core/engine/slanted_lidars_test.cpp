#include "tests/support/accuracy.h"
#include "tests/support/walks.h"

namespace plumbline {

class SlantedLidarsTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void theySeeUnderSillsAndHalveTheHeightError() {
    const Scenario scenario = shaftWithLedges(1, 30);
    SimulatedRun run(scenario);
    const Inspection all = run.inspect();
    verifyAccurate(run.truth, all);
    QVERIFY(!textOf(all.result.warnings).contains("several"));
    std::erase_if(run.recording.streams,
                  [](const RecordedStream& stream) { return stream.info.name.starts_with("slant"); });
    const Inspection one = run.inspect();
    VERIFY_AT_MOST(heightError(all.shaft_from_base, run.truth.shaft_from_base),
                   heightError(one.shaft_from_base, run.truth.shaft_from_base) / 2);
    VERIFY_AT_LEAST(undersideCoverage(scenario, run.truth.sills, all), 0.7);
    VERIFY_AT_MOST(undersideCoverage(scenario, run.truth.sills, one), 0.1);
    VERIFY_NEAR(all.result.clear_depth->value, one.result.clear_depth->value, 0.002);
  }
};

PLUMBLINE_TEST(SlantedLidarsTest)

}  // namespace plumbline

#include "slanted_lidars_test.moc"
