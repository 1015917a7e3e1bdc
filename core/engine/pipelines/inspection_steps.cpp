#include "core/engine/pipelines/inspection_steps.h"

#include "core/shaft/measures/reference_readings.h"
#include "core/shaft/walls/cloud_builder.h"
#include "core/survey/inspection/judging.h"

namespace plumbline {

InspectionCriteria criteriaOf(const InspectionSettings& settings) {
  return {settings.tolerance.profile, settings.design, settings.front,
          settings.required,          settings.roles,  settings.references};
}

Inspection completeInspection(InspectedShaft shaft, const InspectionSettings& settings,
                              Trajectory survey_from_base, Warnings warnings) {
  shuffleSlabs(shaft.cloud);
  Inspection inspection{settings, std::move(shaft.result),
                        carried(std::move(survey_from_base), shaft.shaft_from_survey, {}),
                        std::move(shaft.cloud)};
  inspection.inward_grids = std::move(shaft.inward_grids);

  Warnings& all = inspection.result.warnings;
  // Why nothing was measured comes first.
  if (inspection.result.datum == Datum::kNone) inspection.why_no_datum = all.front();
  all.insert(all.begin() + (inspection.why_no_datum ? 1 : 0), warnings.begin(), warnings.end());
  std::ranges::move(warningsOf(inspection.result.references), std::back_inserter(all));
  judgeBySettings(inspection);
  deriveSurfaces(inspection);
  return inspection;
}

}  // namespace plumbline
