#include "tests/support/check.h"
#include "tests/support/site_trials.h"

namespace plumbline {

class ReferencesTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void initTestCase() {
    scenario_ = makeScenario(Preset::kNewBuild, 3, 24);
    scenario_.sensors.beams = 400;
    scenario_.sensors.lidar_flaws.scale = 0.007;
    scenario_.sensors.rangefinder_flaws = {.offset = 0.01, .far_share = 0.014, .plinth = 0.15};
    run_.emplace(scenario_);
    taped_ = tapedReferences(scenario_, run_->truth);
  }

  void withoutThemTheBiasesAreInTheUncertainty() {
    const ShaftResult result = inspectWith({});
    VERIFY_AT_LEAST(result.clear_width->value - run_->truth.clear_width, 0.008);
    VERIFY_NEAR(result.clear_width->value, run_->truth.clear_width, 2 * result.clear_width->sigma);
    const Measured travel = result.heights.travel.value();
    VERIFY_NEAR(travel.value, run_->truth.sills.back() - run_->truth.sills.front(), 2 * travel.sigma);
    // Neighbouring sills share most of their error.
    const double if_independent = std::hypot(result.landings.back().sill_height.sigma,
                                             std::prev(result.landings.end(), 2)->sill_height.sigma);
    VERIFY_AT_MOST(result.heights.storeys.back().rise->sigma, if_independent / 2);
    QCOMPARE(budgetOf(result, HeadlineFigure::kClearWidth).parts.front().cause, ErrorCause::kLidarScale);
    QCOMPARE(budgetOf(result, HeadlineFigure::kClearWidth).remedy, Remedy::kTapeWidth);
    QCOMPARE(budgetOf(result, HeadlineFigure::kHighestSill).parts.front().cause,
             ErrorCause::kRangefinderBias);
    for (const ErrorBudget& budget : result.budgets) {
      double whole = 0;
      for (const BudgetPart& part : budget.parts) whole = std::hypot(whole, part.sigma);
      VERIFY_NEAR(whole / budget.sigma, 1, 0.03);
    }
  }

  void theyTakeOutTheScaleThePlinthAndTheFarBias() {
    const ShaftResult result = inspectWith(taped_);
    VERIFY_NEAR(result.clear_width->value, run_->truth.clear_width, 0.006);
    VERIFY_NEAR(result.clear_depth->value, run_->truth.clear_depth, 0.006);
    VERIFY_AT_MOST(result.clear_width->sigma, 0.005);
    QCOMPARE(result.landings.size(), run_->truth.sills.size());
    for (std::size_t i = 0; i < result.landings.size(); ++i)
      VERIFY_NEAR(result.landings[i].sill_height.value, run_->truth.sills[i], 0.04);
    VERIFY_NEAR(result.heights.travel->value, taped_[3].length - taped_[1].length, 0.0011);
    VERIFY_AT_MOST(result.heights.travel->sigma, 0.008);
    QCOMPARE(result.heights.floor, FloorSight::kTaped);
    VERIFY_MENTIONS(result.warnings, "may have met a plinth");
    for (const ReferenceFit& fit : result.references) {
      QCOMPARE(fit.use, ReferenceUse::kAdjusted);
      VERIFY_NEAR(fit.residual->value, 0, 2 * fit.residual->sigma);
    }
  }

  void aSlipOfThePenIsNamedAndNotAbsorbed() {
    std::vector<Reference> references = taped_;
    references.push_back({ReferenceMeasure::kWidth, 3, taped_[0].length + 0.045});
    references.push_back({ReferenceMeasure::kSill, 3, run_->truth.sills[3]});
    references.push_back({ReferenceMeasure::kWidth, 40, 2});
    const ShaftResult result = inspectWith(references);
    QCOMPARE(result.references[4].use, ReferenceUse::kDisagrees);
    QCOMPARE(result.references[5].use, ReferenceUse::kDisagrees);
    QCOMPARE(result.references[6].use, ReferenceUse::kNotSurveyed);
    VERIFY_MENTIONS(result.warnings, "Width at landing 3, taped as");
    QCOMPARE(result.clear_width->value, inspectWith(taped_).clear_width->value);
  }

  void twoThatContradictEachOtherAreBothLeftOut() {
    const double seen = taped_[0].length * 1.007;
    const ShaftResult result = inspectWith(
        {{ReferenceMeasure::kWidth, 1, seen - 0.015}, {ReferenceMeasure::kWidth, 1, seen + 0.015}});
    for (const ReferenceFit& fit : result.references) QCOMPARE(fit.use, ReferenceUse::kDisagrees);
    VERIFY_AT_LEAST(result.clear_width->sigma, 0.009);
  }

  void widthAndDepthGoWithTheChosenFront() {
    run_->settings.front = Wall::kLeft;
    const ShaftResult result = inspectWith({{ReferenceMeasure::kDepth, 1, taped_[0].length}});
    run_->settings.front = Wall::kFront;
    QCOMPARE(result.references[0].use, ReferenceUse::kAdjusted);
    VERIFY_NEAR(result.clear_depth->value, run_->truth.clear_width, 0.007);
  }

  void headroomAndFinishedFloorsAreTakenOver() {
    const int top = static_cast<int>(run_->truth.sills.size());
    const double headroom = run_->truth.ceiling - run_->truth.sills.back();
    std::vector<Reference> references = taped_;
    references.insert(references.end(), {{ReferenceMeasure::kHeadroom, top, headroom},
                                         {ReferenceMeasure::kFloor, 1, 0.08},
                                         {ReferenceMeasure::kFloor, top, 0.05}});
    const ShaftResult result = inspectWith(references);
    VERIFY_NEAR(result.heights.headroom.value().value, headroom - 0.05, 0.002);
    VERIFY_NEAR(result.heights.pit_depth.value().value, run_->truth.sills.front() + 0.08, 0.015);
    QCOMPARE(result.references.back().use, ReferenceUse::kAdopted);
    QCOMPARE(inspectWith({{ReferenceMeasure::kHeadroom, 1, headroom}}).references[0].use,
             ReferenceUse::kDisagrees);
  }

 private:
  ShaftResult inspectWith(std::vector<Reference> references) {
    run_->settings.references = std::move(references);
    return run_->inspect().result;
  }

  static ErrorBudget budgetOf(const ShaftResult& result, HeadlineFigure figure) {
    return result.budgets.at(std::ranges::find(result.budgets, figure, &ErrorBudget::figure) -
                             result.budgets.begin());
  }

  Scenario scenario_;
  std::optional<SimulatedRun> run_;
  std::vector<Reference> taped_;
};

PLUMBLINE_TEST(ReferencesTest)

}  // namespace plumbline

#include "references_test.moc"
