#include "core/survey/inspection/judging.h"

#include "core/foundation/results/rounding.h"
#include "core/shaft/measures/clearance.h"
#include "core/shaft/measures/error_budgets.h"
#include "core/shaft/measures/verdict.h"
#include "core/shaft/obstructions/role_choices.h"

namespace plumbline {
namespace {

InspectionSettings withCriteria(InspectionSettings settings, const InspectionSettings& criteria) {
  settings.design = criteria.design;
  settings.tolerance = criteria.tolerance;
  settings.required = criteria.required;
  return settings;
}

/// As a session would store them.
bool areAlike(const InspectionSettings& a, const InspectionSettings& b) {
  return settingsToYaml(a) == settingsToYaml(b) && a.rig.yaml == b.rig.yaml &&
         a.tolerance.yaml == b.tolerance.yaml;
}

}  // namespace

void judgeBySettings(Inspection& inspection) {
  const InspectionSettings& settings = inspection.settings;
  const Tolerance& tolerance = settings.tolerance.profile;
  ShaftResult& result = inspection.result;
  result.tolerance = {tolerance.name, tolerance.source, tolerance.limitFor(result.highest_height)};
  result.fit.reset();
  // From the published figures, so that criteria which are changed and changed back give the same result.
  result = roundedAsPublished(std::move(result));
  if (result.inside_walls) {
    settleClearance(result, inspection.inward_grids, settings.design, settings.required);
  } else if (result.form == ShaftForm::kRectangular) {
    result.reason = inspection.why_no_datum.value();
    judge(result, settings.design, settings.required);
  }
  settleBudgets(result);
  result = roundedAsPublished(std::move(result));
}

bool needsOnlyJudging(const Inspection& inspection, const InspectionSettings& settings) {
  const bool can_be_judged =
      inspection.result.inside_walls ? inspection.hasInwardGrids() : inspection.why_no_datum.has_value();
  InspectionSettings former = inspection.settings;
  // To name the mount that was taken by default changes nothing.
  if (settings.mount == inspection.result.mount) former.mount = settings.mount;
  return can_be_judged && !areAlike(former, settings) && areAlike(withCriteria(former, settings), settings);
}

void followCriteria(Inspection& inspection, const InspectionSettings& settings) {
  inspection.settings = withCriteria(std::move(inspection.settings), settings);
  judgeBySettings(inspection);
}

bool followsRoles(const Inspection& inspection, const std::vector<RoleChoice>& choices) {
  std::vector<Obstruction> chosen = inspection.result.obstructions;
  applyRoles(chosen, choices, inspection.shaft_from_base);
  return std::ranges::equal(chosen, inspection.result.obstructions, {}, &Obstruction::role,
                            &Obstruction::role);
}

void followRoles(Inspection& inspection, const std::vector<RoleChoice>& choices) {
  if (followsRoles(inspection, choices)) return;
  applyRoles(inspection.result.obstructions, choices, inspection.shaft_from_base);
  if (inspection.result.inside_walls) judgeBySettings(inspection);
}

}  // namespace plumbline
