#include <iostream>

#include "app/commands/command.h"
#include "app/commands/terminal.h"
#include "core/accuracy/evaluation/evaluate_files.h"
#include "core/formats/file_type.h"
#include "core/storage/session/session_lock.h"
#include "core/storage/session/stored_inspection.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {

struct EvaluateOptions {
  std::optional<Comparison> comparison;
  std::optional<Alignment> alignment;
  Path measured;
  Path reference;
  Path session;
  std::string control;
  bool json = false;
};

void keepForReport(const Path& file, const AccuracyCheck& check) {
  requireSession(file);
  const SessionLock lock = lockForChange(file);
  Session session(file, Access::kWrite);
  addCheck(session, check);
  session.commit();
  say(Text::tr("Saved to %1").arg(file.string()));
}

void evaluate(const EvaluateOptions& options) {
  const bool lengths = options.comparison == Comparison::kLengths;
  if (lengths != options.reference.empty())
    throw UsageError(Text::tr("Lengths take one file, and the other comparisons two."));
  if ((lengths && options.alignment) ||
      (options.comparison != Comparison::kPoints && !options.control.empty()))
    throw UsageError(Text::tr("--align is not for lengths, and --control is only for points."));
  const EvaluationRequest request{*options.comparison, options.measured, options.reference,
                                  options.alignment.value_or(Alignment::kRigid), options.control};
  const Evaluation evaluation = evaluateFiles(request);
  print(evaluation, options.json);
  if (!options.session.empty()) keepForReport(options.session, checkOf(request, evaluation));
}

}  // namespace

Command evaluateCommand() {
  const auto options = std::make_shared<EvaluateOptions>();
  Argument comparison = choiceArgument("what", Text::tr("What to compare"), options->comparison);
  comparison.required = true;
  return {
      "evaluate",
      Text::tr(
          "Compare measurements with a tape, a total station, a reference path or cloud, or a floor plan"),
      {comparison, textArgument("measured", "FILE", Text::tr("The measurements"), options->measured, true),
       textArgument("reference", "FILE", Text::tr("The reference"), options->reference),
       choiceArgument("--align", Text::tr("How to bring them onto the reference (default: rigid)"),
                      options->alignment),
       textArgument("--control", "A,B,C", Text::tr("The points to fit (default: every other one)"),
                    options->control),
       textArgument("--session", "FILE", Text::tr("Add the outcome to this session's report"),
                    options->session),
       flagArgument("--json", Text::tr("Print JSON"), options->json)},
      [options] { evaluate(*options); }};
}

}  // namespace plumbline
