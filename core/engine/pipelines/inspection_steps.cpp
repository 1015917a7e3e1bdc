#include "core/engine/pipelines/inspection_steps.h"

#include "core/foundation/results/rounding.h"
#include "core/shaft/walls/cloud_builder.h"

namespace plumbline {

InspectionCriteria criteriaOf(const InspectionSettings& settings) {
  return {parseTolerance(settings.tolerance_yaml), settings.design, settings.front, settings.required,
          settings.roles};
}

Inspection completeInspection(InspectedShaft shaft, const InspectionSettings& settings,
                              Trajectory survey_from_base, Warnings warnings) {
  InspectionResult& result = shaft.result;
  // Why nothing was measured comes first.
  const bool leads = !result.map && result.datum == Datum::kNone;
  result.warnings.insert(result.warnings.begin() + (leads ? 1 : 0), warnings.begin(), warnings.end());

  shuffleSlabs(shaft.cloud);
  Inspection inspection{settings, roundedAsPublished(result),
                        carried(std::move(survey_from_base), shaft.shaft_from_survey, {}),
                        std::move(shaft.cloud)};
  inspection.inward_grids = std::move(shaft.inward_grids);
  deriveSurfaces(inspection);
  return inspection;
}

}  // namespace plumbline
