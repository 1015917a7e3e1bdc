#include "core/survey/inspection/inspection.h"

#include "core/foundation/results/rounding.h"
#include "core/shaft/measures/clearance.h"
#include "core/shaft/obstructions/role_choices.h"

namespace plumbline {

void deriveSurfaces(Inspection& inspection) {
  if (const std::optional<SpaceMap>& map = inspection.result.map) {
    inspection.shape = {
        {}, Outline{{{-map->size.y() / 2, map->size.y() / 2, -map->size.x() / 2, map->size.x() / 2}}}};
    return;
  }
  inspection.shape = {inspection.cloud, inspection.result.meanOutline()};
  inspection.deviations = mapDeviations(inspection.cloud, inspection.shape);
}

bool followsRoles(const Inspection& inspection, const std::vector<RoleChoice>& choices) {
  std::vector<Obstruction> chosen = inspection.result.obstructions;
  applyRoles(chosen, choices, inspection.shaft_from_base);
  return std::ranges::equal(chosen, inspection.result.obstructions, {}, &Obstruction::role,
                            &Obstruction::role);
}

void followRoles(Inspection& inspection, const std::vector<RoleChoice>& choices) {
  if (followsRoles(inspection, choices)) return;
  InspectionResult& result = inspection.result;
  applyRoles(result.obstructions, choices, inspection.shaft_from_base);
  if (!result.inside_walls) return;
  settleClearance(result, inspection.inward_grids, inspection.settings.design, inspection.settings.required);
  result = roundedAsPublished(std::move(result));
}

}  // namespace plumbline
