#include "core/engine/pipelines/space_mapping.h"

#include "core/engine/pipelines/camera_mapping.h"
#include "core/engine/pipelines/inspection_steps.h"
#include "core/engine/preparation/space_preparation.h"
#include "core/rooms/backpack/backpack_path.h"
#include "core/rooms/cart/cart_path.h"
#include "core/rooms/plan/architecture.h"
#include "core/rooms/plan/space_survey.h"

namespace plumbline {
namespace {

MappedSpace mapByLidars(const Recording& recording, const InspectionSettings& settings, Warnings& warnings,
                        const Progress& progress) {
  const Progress cleaning = progress.stage(Text::tr("Cleaning the scans"), 0, 0.1);
  auto [log, estimator, quality] = prepareSpace(recording, settings, warnings);
  std::vector<Cut> cuts = cutsOf(log, cleaning);
  const Progress estimating = progress.part(0.1, 0.8);
  SpacePath path =
      estimator == RigKind::kBackpack
          ? estimateBackpackPath(log, cuts, estimating)
          : estimateCartPath(log, {settings.square_lines, settings.method == Method::kBatch}, estimating);
  path.map.rig = estimator;
  path.warnIfUnsure(warnings);
  SpaceSurvey survey =
      surveySpace(log, cuts, std::move(path), progress.stage(Text::tr("Building the cloud"), 0.8, 1));

  if (survey.map.share_on_planes < 0.25)
    warnings.push_back(Text::tr("Only %1 % of the points lie on flat surfaces, so the checks say little. "
                                "Look at the plan for doubled walls.")
                           .arg(100 * survey.map.share_on_planes, 0));

  return {std::move(survey), std::move(quality)};
}

}  // namespace

Inspection mapRecording(const Recording& recording, const FrameStore& frames,
                        const InspectionSettings& settings, const Progress& progress) {
  Warnings warnings;
  std::optional<MappedSpace> by_cameras = mapByCameras(recording, frames, settings, warnings, progress);
  auto [survey, quality] =
      by_cameras ? std::move(*by_cameras) : mapByLidars(recording, settings, warnings, progress);
  checkArchitecture(survey.map);

  InspectionResult result;
  result.form = ShaftForm::kSpace;
  result.method = settings.method;
  result.reason = Text::tr(
      "A map has no verdict. Its checks show how well it agrees with itself, not with the building.");
  result.lowest_height = heightOf(survey.cloud.slabs.front().level);
  result.highest_height = heightOf(survey.cloud.slabs.back().level);
  result.from_pit_floor = false;
  result.quality = std::move(quality);
  result.quality.scans_used = result.quality.scans;
  result.quality.points = static_cast<std::int64_t>(survey.cloud.size());
  result.map = std::move(survey.map);
  Inspection inspection = completeInspection({std::move(result), std::move(survey.cloud), {}}, settings,
                                             std::move(survey.map_from_base), warnings);
  inspection.plan = std::move(survey.plan);
  return inspection;
}

}  // namespace plumbline
