#include "app/commands/command.h"
#include "app/commands/terminal.h"
#include "app/workstation.h"
#include "core/engine/jobs.h"
#include "core/engine/stored_inspection.h"

namespace plumbline {
namespace {

struct InspectOptions {
  Path input;
  Path out;
  Path rig;
  Path tolerance;
  std::optional<Mount> mount;
  std::optional<DesignSize> design;
  std::optional<Method> method;
  std::optional<BeamOrder> beam_order;
  std::optional<Wall> front;
  std::map<StreamKind, std::string> streams;
  std::optional<CloudUnit> cloud_unit;
  std::optional<UpAxis> up;
  std::optional<Eigen::AlignedBox3d> crop;
  JobDetails job;
  ReportArguments report;
  bool force = false;
};

/// What is not given stays as the input session has it.
InspectionSettings settingsFor(const InspectOptions& options) {
  InspectionSettings settings = settingsOf(options.input);
  if (!options.rig.empty()) settings.rig_yaml = readRigFile(options.rig);
  if (!options.tolerance.empty()) settings.tolerance_yaml = readToleranceFile(options.tolerance);
  if (options.mount) settings.mount = options.mount;
  if (options.design) settings.design = options.design;
  settings.method = options.method.value_or(settings.method);
  settings.beam_order = options.beam_order.value_or(settings.beam_order);
  settings.front = options.front.value_or(settings.front);
  settings.cloud = {options.cloud_unit.value_or(settings.cloud.unit), options.up.value_or(settings.cloud.up),
                    options.crop ? options.crop : settings.cloud.crop};
  for (const auto& [kind, name] : options.streams) {
    if (!name.empty()) settings.streams[kind] = name;
  }
  return settings;
}

void addJobDetails(const JobDetails& given, Inspection& inspection, const Path& file) {
  if ((given.site + given.lift + given.client + given.inspector).empty()) return;
  for (const auto member :
       {&JobDetails::site, &JobDetails::lift, &JobDetails::client, &JobDetails::inspector}) {
    if (!(given.*member).empty()) inspection.notes.job.*member = given.*member;
  }
  Session session(file, Access::kWrite);
  storeNotes(session, inspection.notes, inspection.shaft_from_base);
  session.commit();
}

void inspect(const InspectOptions& options) {
  Inspection inspection =
      inspectIntoSession(options.input, options.out / kSessionFileName, settingsFor(options),
                         overwriteIf(options.force), terminalProgress());
  const auto application = makeApplication(DisplayUse::kNone);
  addJobDetails(options.job, inspection, options.out / kSessionFileName);
  publish(inspection, options.out, options.report.apply());
}

}  // namespace

Command inspectCommand() {
  const auto options = std::make_shared<InspectOptions>();
  std::vector<Argument> arguments{
      textArgument("input", "FILE", Text::tr("A ROS recording, a point cloud or a session"), options->input,
                   true),
      textArgument("--out", "DIR", Text::tr("The folder for the session, the report and the data files"),
                   options->out, true),
      choiceArgument("--mount", Text::tr("How the rig was carried; lean needs cable, car or tripod"),
                     options->mount),
      textArgument("--rig", "FILE", Text::tr("A rig profile in place of the built-in one"), options->rig),
      designArgument(options->design),
      textArgument("--tolerance", "FILE", Text::tr("A tolerance profile in place of the typical one"),
                   options->tolerance),
      choiceArgument("--front", Text::tr("Make this wall, as named by default, the front"), options->front),
      choiceArgument("--method", Text::tr("The baseline is for comparison, and has no datum"),
                     options->method),
      choiceArgument("--beam-order", Text::tr("When the beams of a scan were measured"), options->beam_order),
      choiceArgument("--cloud-unit", Text::tr("A point cloud's unit of length"), options->cloud_unit),
      choiceArgument("--up", Text::tr("A point cloud's up axis"), options->up),
      {"--crop", "X0,Y0,Z0,X1,Y1,Z1",
       Text::tr("Opposite corners of the part to keep, in the cloud's own coordinates"),
       [options](const std::string& text) { return (options->crop = parseCrop(text)).has_value(); }},
      textArgument("--site", "TEXT", Text::tr("Site"), options->job.site),
      textArgument("--lift", "TEXT", Text::tr("Lift"), options->job.lift),
      textArgument("--client", "TEXT", Text::tr("Client"), options->job.client),
      textArgument("--inspector", "TEXT", Text::tr("Inspector"), options->job.inspector),
      forceArgument(options->force)};
  options->report.addTo(arguments);
  for (const StreamKind kind : kEstimatorKinds) {
    arguments.push_back(textArgument("--" + nameOf(kind), "STREAM",
                                     Text::tr("The %1 stream to use, or “none”").arg(labelOf(kind)),
                                     options->streams[kind]));
  }
  return {"inspect", Text::tr("Measure a shaft from a recording or a point cloud"), arguments,
          [options] { inspect(*options); }};
}

}  // namespace plumbline
