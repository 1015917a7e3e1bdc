#include "core/engine/space_mapping.h"

#include "core/backpack/backpack_path.h"
#include "core/cart/cart_path.h"
#include "core/engine/inspection_steps.h"
#include "core/engine/space_preparation.h"
#include "core/space/architecture.h"
#include "core/space/space_survey.h"

namespace plumbline {
namespace {
void warnOfWeaknesses(const SpacePath& path, Warnings& warnings) {
  const auto longest = std::ranges::max_element(
      path.unsure, {}, [](const std::pair<Time, Time>& span) { return span.second - span.first; });
  if (longest == path.unsure.end() || longest->second - longest->first < std::chrono::milliseconds(450))
    return;
  const Time start = path.world_from_base.front().time;
  warnings.push_back(Text::tr("The scans did not fix the rig's place throughout, longest from %1 s to %2 s. "
                              "Distances across such a stretch may be wrong.")
                         .arg(toSeconds(longest->first - start), 1)
                         .arg(toSeconds(longest->second - start), 1));
}
}  // namespace

Inspection mapRecording(const Recording& recording, const InspectionSettings& settings,
                        const Progress& progress) {
  Warnings warnings;
  const Progress cleaning = progress.stage(Text::tr("Cleaning the scans"), 0, 0.1);
  auto [log, estimator, quality] = prepareSpace(recording, settings, warnings);
  std::vector<Cut> cuts = cutsOf(log, cleaning);
  const Progress estimating = progress.part(0.1, 0.8);
  SpacePath path =
      estimator == RigKind::kBackpack
          ? estimateBackpackPath(log, cuts, estimating)
          : estimateCartPath(log, {settings.square_lines, settings.method == Method::kBatch}, estimating);
  path.map.rig = estimator;
  warnOfWeaknesses(path, warnings);
  SpaceSurvey survey =
      surveySpace(log, cuts, std::move(path), progress.stage(Text::tr("Building the cloud"), 0.8, 1));
  checkArchitecture(survey.map);
  if (survey.map.share_on_planes < 0.25)
    warnings.push_back(Text::tr("Only %1 % of the points lie on flat surfaces, so the checks say little. "
                                "Look at the plan for doubled walls.")
                           .arg(100 * survey.map.share_on_planes, 0));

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
