#include "app/commands/command.h"
#include "app/commands/terminal.h"
#include "app/exporting.h"
#include "app/workstation.h"
#include "core/engine/jobs.h"
#include "core/engine/stored_inspection.h"

namespace plumbline {
namespace {

struct ExportOptions {
  Path session;
  Path file;
  ReportArguments report;
};

void exportSession(const ExportOptions& options) {
  if (!isExportable(options.file))
    throw UsageError(
        Text::tr("%1 must end in one of: %2").arg(options.file.string()).arg(exportableEndings()));
  if (recogniseFile(options.session) != FileType::kSession)
    throw Error(options.session, Text::tr("this is not a session. Inspect it first"));
  const Session session(options.session, Access::kRead);
  const std::optional<Inspection> inspection = loadInspection(session);
  if (!inspection) throw Error(options.session, Text::tr("this session has not been inspected yet"));
  const auto application = makeApplication(DisplayUse::kNone);
  exportFile(options.file, *inspection, inspection->notes, options.report.apply(), terminalProgress());
}

}  // namespace

Command exportCommand() {
  const auto options = std::make_shared<ExportOptions>();
  std::vector<Argument> arguments{
      textArgument("session", "FILE", Text::tr("An inspected session"), options->session, true),
      textArgument("file", "FILE",
                   Text::tr("The file to write, ending in one of: %1").arg(exportableEndings()),
                   options->file, true)};
  options->report.addTo(arguments);
  return {"export", Text::tr("Write the report, the findings or the data from a session"), arguments,
          [options] { exportSession(*options); }};
}

}  // namespace plumbline
