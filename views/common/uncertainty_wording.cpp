#include "views/common/uncertainty_wording.h"

#include <algorithm>

#include "core/foundation/base/units.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/shaft/measures/reference_readings.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {

constexpr double kLeastShownShare = 0.1;
/// From here on, the path's estimate widens the lean's uncertainty.
constexpr double kDifferingPassSigmas = 3;

Text figureName(HeadlineFigure figure) {
  return std::array{Text::tr("Clear width"), Text::tr("Clear depth"), Text::tr("Lean"), Text::tr("Span"),
                    Text::tr("Highest sill")}
      .at(static_cast<std::size_t>(figure));
}

Text causeName(ErrorCause cause) {
  return std::array{Text::tr("noise and the rest"), Text::tr("lidar's scale"),
                    Text::tr("lidar's pattern"),    Text::tr("gusts"),
                    Text::tr("steady draught"),     Text::tr("play in the guides"),
                    Text::tr("turning of the rig"), Text::tr("height sensors"),
                    Text::tr("rangefinder's bias"), Text::tr("registration"),
                    Text::tr("levelling"),          Text::tr("left after taping")}
      .at(static_cast<std::size_t>(cause));
}

Text plusMinusOf(HeadlineFigure figure, double sigma) {
  return figure == HeadlineFigure::kLean ? Text::tr("±%1 mm/m").arg(2 * toMillimetres(sigma), 2)
                                         : Text::tr("±%1 mm").arg(2 * toMillimetres(sigma), 1);
}

bool isAdjustedTo(ReferenceMeasure measure, const ShaftResult& result) {
  return std::ranges::any_of(result.references, [&](const ReferenceFit& fit) {
    return fit.reference.measure == measure && fit.use == ReferenceUse::kAdjusted;
  });
}

Text remedyText(Remedy remedy, const ShaftResult& result) {
  const bool by_tape =
      remedy == Remedy::kTapeWidth || remedy == Remedy::kTapeDepth || remedy == Remedy::kTapeSills;
  if (by_tape && result.fromCloud()) return Text::tr("Tape it as a check; a cloud is not adjusted");
  if (remedy == Remedy::kTapeWidth && isAdjustedTo(ReferenceMeasure::kWidth, result))
    return Text::tr("Tape the width at another landing");
  if (remedy == Remedy::kTapeDepth && isAdjustedTo(ReferenceMeasure::kDepth, result))
    return Text::tr("Tape the depth at another landing");
  if (remedy == Remedy::kTapeSills && isAdjustedTo(ReferenceMeasure::kSill, result))
    return Text::tr("Tape another sill, high up");
  return std::array{Text::tr("Tape the width at one landing"),
                    Text::tr("Tape the depth at one landing"),
                    Text::tr("Tape the lowest sill and a high one"),
                    Text::tr("Close the doors and vents"),
                    Text::tr("Add ballast to the rig"),
                    Text::tr("Scan back up"),
                    Text::tr("Scan more slowly"),
                    Text::tr("Register the set-ups again"),
                    Text::tr("Level the scanner better"),
                    Text::tr("Scan more densely")}
      .at(static_cast<std::size_t>(remedy));
}

bool isUnused(const ReferenceFit& fit) {
  return fit.use == ReferenceUse::kDisagrees || fit.use == ReferenceUse::kNotSurveyed;
}

Text useText(ReferenceUse use) {
  return std::array{Text::tr("The survey was adjusted to it"), Text::tr("It agrees; a cloud is not adjusted"),
                    Text::tr("Taken as given; the scan does not show it"),
                    Text::tr("Not used: it disagrees with the rest"),
                    Text::tr("Not used: that place was not surveyed")}
      .at(static_cast<std::size_t>(use));
}

Text rangeScaleText(const ShaftResult& result) {
  if (isAdjustedTo(ReferenceMeasure::kWidth, result) || isAdjustedTo(ReferenceMeasure::kDepth, result))
    return Text::tr("right within %1 %, by the references");
  const bool vouched_for =
      result.fromCloud() || result.quality.lidar_scale_sigma < SensorNoise::kUncalibratedScale / 2;
  return vouched_for ? Text::tr("taken to be right within %1 %")
                     : Text::tr("uncertain by %1 %, until the lidar is calibrated or a size is taped");
}

}  // namespace

Table budgetsTable(const ShaftResult& result) {
  Table table{shownAll({Text::tr("Figure"), Text::tr("Uncertainty"), Text::tr("To shrink it most"),
                        Text::tr("Made of")}),
              {},
              {}};
  for (const ErrorBudget& budget : result.budgets) {
    if (budget.sigma <= 0) continue;
    std::vector<Text> parts;
    for (const BudgetPart& part : budget.parts) {
      if (part.sigma >= kLeastShownShare * budget.sigma)
        parts.push_back(
            Text::tr("%1 %2").arg(causeName(part.cause)).arg(plusMinusOf(budget.figure, part.sigma)));
    }
    table.rows.push_back(shownAll({figureName(budget.figure), plusMinusOf(budget.figure, budget.sigma),
                                   remedyText(budget.remedy, result), listOf(parts)}));
  }
  return table;
}

Text howPartsAdd() {
  return Text::tr(
      "The causes add up as squares, so only the largest matter, and those under a tenth of the whole are "
      "not listed. Lean and span are those of the wall where they are least sure.");
}

Text whyNoBudgets(const ShaftResult& result) {
  // Every result that can have budgets also has this.
  return result.quality.point_sigma
             ? Text::tr("There is no clear box, lean or sill whose uncertainty could be broken down.")
             : Text::tr(
                   "An earlier version made this result, and did not break its uncertainties down. Inspect "
                   "the session again.");
}

QString clearSizeAdvice(const ShaftResult& result) {
  const ErrorBudget* least_sure = nullptr;
  for (const ErrorBudget& budget : result.budgets) {
    const bool of_size =
        budget.figure == HeadlineFigure::kClearWidth || budget.figure == HeadlineFigure::kClearDepth;
    if (of_size && (least_sure == nullptr || budget.sigma > least_sure->sigma)) least_sure = &budget;
  }
  if (least_sure == nullptr) return {};
  return shown(Text::tr("For a surer clear size: %1.").arg(remedyText(least_sure->remedy, result)));
}

Text spotCaveat() {
  return Text::tr(
      "Heights count from the one spot that the rangefinder met, which may be a plinth or a sump. No ± "
      "allows for that, and a taped sill settles it.");
}

Table referencesTable(const ShaftResult& result) {
  Table table{shownAll({Text::tr("Reference"), Text::tr("Taped (mm)"), Text::tr("Survey less tape (mm)"),
                        Text::tr("Use")}),
              {},
              {}};
  for (const ReferenceFit& fit : result.references) {
    if (isUnused(fit)) table.flagged.insert(table.rows.size());
    table.rows.push_back({shown(labelOf(fit.reference)), sizeText(fit.reference.length),
                          sizeText(fit.residual), shown(useText(fit.use))});
  }
  return table;
}

std::size_t unusedReferences(const ShaftResult& result) {
  return std::ranges::count_if(result.references, isUnused);
}

std::optional<Text> secondPassSentence(const ShaftResult& result) {
  if (result.datum != Datum::kPlumb || result.fromCloud()) return std::nullopt;
  const std::optional<Measured>& difference = result.quality.pass_difference;
  if (!difference) return Text::tr("There was no second pass to confirm the first.");
  const Text sentence =
      std::abs(difference->value) < kDifferingPassSigmas * difference->sigma
          ? Text::tr("The second pass confirmed the first: their leans are %1 ± %2 mm/m apart.")
          : Text::tr(
                "The second pass differs from the first: their leans are %1 ± %2 mm/m apart. The stated "
                "uncertainty includes that.");
  return sentence.arg(toMillimetres(std::abs(difference->value)), 2)
      .arg(2 * toMillimetres(difference->sigma), 2);
}

std::vector<QStringList> errorSourceRows(const ShaftResult& result) {
  const Quality& quality = result.quality;
  std::vector<QStringList> rows;
  const auto add = [&](const Text& name, const Text& value) { rows.push_back(shownAll({name, value})); };
  if (quality.draught)
    add(Text::tr("Draught"),
        Text::tr("gusts pushed the rig by %1 mm/s² RMS").arg(toMillimetres(*quality.draught), 2));
  if (const std::optional<Text> passes = secondPassSentence(result)) add(Text::tr("Second pass"), *passes);
  add(Text::tr("Lidar range scale"), rangeScaleText(result).arg(200 * quality.lidar_scale_sigma, 2));
  if (quality.lidar_pattern)
    add(Text::tr("Lidar's own pattern"),
        Text::tr("%1 mm RMS, found in the scan and removed").arg(toMillimetres(*quality.lidar_pattern), 1));
  if (quality.point_sigma)
    add(Text::tr("Scatter of the points"), Text::tr("%1 mm RMS").arg(toMillimetres(*quality.point_sigma), 1));
  if (quality.levelling_sigma)
    add(Text::tr("Levelling"),
        Text::tr("taken to be right within %1 mm/m").arg(2 * toMillimetres(*quality.levelling_sigma), 2));
  if (!quality.registration) return rows;
  const auto& [sigma, set_ups] = *quality.registration;
  const Text agreement = set_ups.empty() ? Text::tr("±%1 mm in plan, judged from the walls' thickness")
                                         : Text::tr("±%1 mm in plan, among %2 set-ups");
  add(Text::tr("Agreement of the set-ups"), agreement.arg(2 * toMillimetres(sigma), 1).arg(set_ups.size()));
  for (const SetUpFit& set_up : set_ups) {
    add(Text::tr("Set-up %1").arg(set_up.name), Text::tr("off by %1 mm in x and %2 mm in y; %3 points")
                                                    .arg(toMillimetres(set_up.offset_x), 1)
                                                    .arg(toMillimetres(set_up.offset_y), 1)
                                                    .arg(set_up.points));
  }
  return rows;
}

}  // namespace plumbline
