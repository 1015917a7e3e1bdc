#include "app/commands/job_arguments.h"
#include "app/commands/terminal.h"
#include "core/accuracy/evaluation/evaluate_files.h"
#include "core/engine/jobs/jobs.h"
#include "core/formats/dxf_lines.h"

namespace plumbline {
namespace {
struct MapOptions : JobArguments {
  Path plan;
  std::optional<IcpMetric> icp;
  bool no_constraint = false;
};

void mapSpace(const MapOptions& options) {
  InspectionSettings settings = options.settings(Purpose::kSpace);
  settings.square_lines = !options.no_constraint;
  settings.icp = options.icp.value_or(settings.icp);
  // A drawing that cannot be read should say so before the long work.
  if (!options.plan.empty()) readDxfLines(options.plan);
  Survey survey = options.run(settings);
  if (!options.plan.empty()) {
    const EvaluationRequest request{
        Comparison::kPlan, options.out / kSessionFileName, options.plan, Alignment::kRigid, {}};
    try {
      const Evaluation evaluation = evaluateFiles(request);
      notesOf(survey).checks.push_back(checkOf(request, evaluation));
      for (const Text& line : evaluation.lines()) say(line);
    } catch (const Error&) {
      options.finish(survey);
      throw;
    }
  }
  options.finish(survey);
}
}  // namespace

Command mapCommand() {
  const auto options = std::make_shared<MapOptions>();
  return {
      "map", Text::tr("Map rooms, lobbies or a pit, with no shaft assumed"),
      options->around(
          Text::tr("A ROS recording, a CARMEN log, a folder of images or a session"),
          {textArgument("--plan", "FILE", Text::tr("A DXF floor plan to compare the map with"),
                        options->plan),
           flagArgument("--no-constraint",
                        Text::tr("Do not adjust a cart's lines to be parallel or orthogonal"),
                        options->no_constraint),
           choiceArgument("--icp", Text::tr("How a depth camera's frames are matched"), options->icp),
           choiceArgument(
               "--method",
               Text::tr(
                   "The baseline leaves out a cart's and a boom's scan matching, and a depth camera's IMU"),
               options->method)},
          std::array{StreamKind::kLidar, StreamKind::kImu, StreamKind::kOdometry, StreamKind::kEncoder}),
      [options] { mapSpace(*options); }};
}

}  // namespace plumbline
