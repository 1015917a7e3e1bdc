#include "core/shaft/measures/error_budgets.h"

#include "core/foundation/base/units.h"
#include "core/shaft/measures/clear_box.h"
#include "core/shaft/measures/wall_measures.h"

namespace plumbline {
namespace {

constexpr std::size_t kBudgetDraws = 100;
/// Above this acceleration, the air in the shaft is moving, and that is easier to mend than the rig's weight.
constexpr double kFeltDraught = 1.5e-3;
/// Parts that were scaled and rounded once are not scaled again.
constexpr double kRoundingRoom = 1.02;

std::span<const SidewaysError> someOf(const SidewaysPart& part) {
  return std::span(part.draws).first(std::min(kBudgetDraws, part.draws.size()));
}

void addPart(ErrorBudget& budget, ErrorCause cause, double sigma) {
  const auto same = std::ranges::find(budget.parts, cause, &BudgetPart::cause);
  if (same == budget.parts.end()) {
    budget.parts.push_back({cause, std::abs(sigma)});
  } else {
    same->sigma = std::hypot(same->sigma, sigma);
  }
}

ErrorBudget budgetOfClearSize(const ClearBox& box, int axis, const WallSurvey& walls,
                              const SurveyErrors& errors) {
  ErrorBudget budget{axis == 0 ? HeadlineFigure::kClearWidth : HeadlineFigure::kClearDepth};
  for (const SizeMode& mode : errors.size_modes)
    addPart(budget, mode.cause, mode.share[axis] * box.size.at(axis).value);
  for (const SidewaysPart& part : errors.sideways_parts)
    addPart(budget, part.cause, clearSizeSigmaUnder(walls, axis, someOf(part)));
  if (errors.turn_sigma > 0)
    addPart(budget, ErrorCause::kTwist, errors.turn_sigma * box.size.at(1 - axis).value / 2);
  return budget;
}

const WallResult* leastSureWall(const ShaftResult& result, std::optional<Measured> WallResult::* measure) {
  const WallResult* worst = nullptr;
  for (const WallResult& wall : result.walls) {
    if (wall.*measure && (worst == nullptr || (wall.*measure)->sigma > (worst->*measure)->sigma))
      worst = &wall;
  }
  return worst;
}

double sigmaOf(HeadlineFigure figure, const ShaftResult& result) {
  const auto of_walls = [&](std::optional<Measured> WallResult::* measure) {
    const WallResult* wall = leastSureWall(result, measure);
    return wall == nullptr ? 0 : (wall->*measure)->sigma;
  };
  switch (figure) {
    case HeadlineFigure::kClearWidth:
      return result.clear_width.value_or(Measured()).sigma;
    case HeadlineFigure::kClearDepth:
      return result.clear_depth.value_or(Measured()).sigma;
    case HeadlineFigure::kLean:
      return of_walls(&WallResult::lean);
    case HeadlineFigure::kSpan:
      return of_walls(&WallResult::span);
    case HeadlineFigure::kHighestSill:
      return result.landings.empty() ? 0 : result.landings.back().sill_height.sigma;
  }
  return 0;
}

Remedy remedyFor(const ErrorBudget& budget, const ShaftResult& result) {
  const bool is_sill = budget.figure == HeadlineFigure::kHighestSill;
  // A plinth is in no budget, and only a tape can rule it out.
  if (is_sill && result.heights.floor == FloorSight::kSpot) return Remedy::kTapeSills;
  const Remedy tape = budget.figure == HeadlineFigure::kClearDepth ? Remedy::kTapeDepth : Remedy::kTapeWidth;
  const Remedy calm =
      result.quality.draught.value_or(0) > kFeltDraught ? Remedy::kCloseDoors : Remedy::kAddBallast;
  const bool single_pass = !result.quality.pass_difference;
  switch (budget.parts.front().cause) {
    case ErrorCause::kLidarScale:
    case ErrorCause::kLidarPattern:
    case ErrorCause::kHeightSensors:
    case ErrorCause::kRangefinderBias:
    case ErrorCause::kReferences:
      return is_sill ? Remedy::kTapeSills : tape;
    case ErrorCause::kSteadyDraught:
      return calm;
    case ErrorCause::kGusts:
      return single_pass ? Remedy::kScanBackUp : calm;
    case ErrorCause::kTwist:
      return single_pass ? Remedy::kScanBackUp : Remedy::kScanSlower;
    case ErrorCause::kRegistration:
      return Remedy::kRegisterAgain;
    case ErrorCause::kLevelling:
      return Remedy::kLevelBetter;
    case ErrorCause::kGuidePlay:
    case ErrorCause::kNoise:
      break;
  }
  return result.fromCloud() ? Remedy::kScanDenser : Remedy::kScanSlower;
}

}  // namespace

std::vector<ErrorBudget> drawUpBudgets(const ShaftResult& result, const WallSurvey& walls,
                                       const SurveyErrors& errors) {
  std::vector<ErrorBudget> budgets;
  if (result.inside_walls) {
    for (const int axis : {0, 1})
      budgets.push_back(budgetOfClearSize(*result.inside_walls, axis, walls, errors));
  }
  for (const auto& [figure, measure] :
       {std::pair(HeadlineFigure::kLean, &WallResult::lean), {HeadlineFigure::kSpan, &WallResult::span}}) {
    const WallResult* wall = leastSureWall(result, measure);
    if (wall == nullptr) continue;
    ErrorBudget& budget = budgets.emplace_back(figure);
    for (const SidewaysPart& part : errors.sideways_parts) {
      const VerticalitySigmas sigmas = verticalitySigmasUnder(*wall, someOf(part));
      addPart(budget, part.cause, figure == HeadlineFigure::kLean ? sigmas.lean : sigmas.span);
    }
  }
  if (!result.landings.empty()) {
    ErrorBudget& budget = budgets.emplace_back(HeadlineFigure::kHighestSill);
    for (const HeightMode& mode : errors.height_modes)
      addPart(budget, mode.cause, mode.error.atHeight(result.landings.back().sill_height.value));
  }
  return budgets;
}

void settleBudgets(ShaftResult& result) {
  for (ErrorBudget& budget : result.budgets) {
    budget.sigma = sigmaOf(budget.figure, result);
    std::erase_if(budget.parts, [](const BudgetPart& part) { return part.cause == ErrorCause::kNoise; });
    double named = 0;
    for (const BudgetPart& part : budget.parts) named = std::hypot(named, part.sigma);
    // A box's sides and a span's ends are extremes, on which causes do not quite add in quadrature.
    if (named > kRoundingRoom * budget.sigma) {
      for (BudgetPart& part : budget.parts) part.sigma *= budget.sigma / named;
    }
    addPart(budget, ErrorCause::kNoise, std::sqrt(std::max(0.0, square(budget.sigma) - square(named))));
    std::ranges::stable_sort(budget.parts, std::greater(), &BudgetPart::sigma);
    budget.remedy = remedyFor(budget, result);
  }
}

}  // namespace plumbline
