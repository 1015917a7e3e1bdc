#include <QCoreApplication>
#include <iostream>

#include "app/commands/command.h"
#include "app/commands/terminal.h"
#include "app/workstation.h"
#include "core/engine/jobs/jobs.h"
#include "core/survey/comparison/shaft_change.h"
#include "views/common/change_wording.h"
#include "views/common/obstruction_wording.h"
#include "views/common/result_wording.h"

namespace plumbline {
namespace {

struct CompareOptions {
  Path earlier;
  Path later;
  Path out;
  ReportArguments report;
  bool force = false;
};

void compareSessions(const CompareOptions& options) {
  const Survey survey = compareIntoSession(options.earlier, options.later, options.out / kSessionFileName,
                                           overwriteIf(options.force), terminalProgress());
  const auto application = makeApplication(DisplayUse::kNone);
  publish(survey, options.out, options.report.apply());
  const auto& inspection = std::get<Inspection>(survey);
  const ShaftChange& change = *inspection.notes.change;
  for (const Text& warning : change.warnings) say(Text::tr("Warning: %1").arg(warning));
  std::cout << changeSentence(change).toStdString() << '\n';
  for (const Table& table :
       {regionsTable(change.regions, Text::tr("Moved inwards (mm)")), measuresTable(change),
        trendsTable(inspection, inspection.notes), obstructionChangesTable(change)}) {
    if (!table.rows.empty()) std::cout << '\n' << table.header.join('\t').toStdString() << '\n';
    for (const QStringList& row : table.rows) std::cout << row.join('\t').toStdString() << '\n';
  }
}

}  // namespace

Command compareCommand() {
  const auto options = std::make_shared<CompareOptions>();
  std::vector<Argument> arguments{
      textArgument("earlier", "FILE", Text::tr("The earlier session"), options->earlier, true),
      textArgument("later", "FILE", Text::tr("The later session"), options->later, true),
      textArgument("--out", "DIR", Text::tr("The folder for the session, the report and the data files"),
                   options->out, true),
      forceArgument(options->force)};
  options->report.addTo(arguments);
  return {"compare", Text::tr("Show what changed between two sessions of one shaft"), arguments,
          [options] { compareSessions(*options); }};
}

}  // namespace plumbline
