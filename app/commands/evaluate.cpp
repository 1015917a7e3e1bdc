#include <iostream>

#include "app/commands/command.h"
#include "app/commands/terminal.h"
#include "core/evaluation/evaluate_files.h"
#include "views/common/shown.h"

namespace plumbline {
namespace {

struct EvaluateOptions {
  std::optional<Comparison> comparison;
  std::optional<Alignment> alignment;
  Path measured;
  Path reference;
  std::string control;
  bool json = false;
};

void evaluate(const EvaluateOptions& options) {
  const bool lengths = options.comparison == Comparison::kLengths;
  if (lengths != options.reference.empty())
    throw UsageError(Text::tr("Lengths take one file. Points and trajectories take two."));
  if ((lengths && options.alignment) ||
      (options.comparison != Comparison::kPoints && !options.control.empty()))
    throw UsageError(Text::tr("--align is for points and trajectories, and --control for points."));
  const Evaluation evaluation =
      evaluateFiles({*options.comparison, options.measured, options.reference,
                     options.alignment.value_or(Alignment::kRigid), options.control});
  if (options.json) {
    std::cout << evaluation.json() << '\n';
    return;
  }
  for (const Text& sentence : evaluation.sentences) std::cout << shown(sentence).toStdString() << '\n';
  for (const Text& line : evaluation.residualLines()) std::cout << shown(line).toStdString() << '\n';
  for (const Text& warning : evaluation.warnings) say(Text::tr("Warning: %1").arg(warning));
}

}  // namespace

Command evaluateCommand() {
  const auto options = std::make_shared<EvaluateOptions>();
  Argument comparison = choiceArgument("what", Text::tr("What to compare"), options->comparison);
  comparison.required = true;
  return {
      "evaluate",
      Text::tr("Compare measurements with a tape, a total station or a reference path"),
      {comparison, textArgument("measured", "FILE", Text::tr("The measurements"), options->measured, true),
       textArgument("reference", "FILE", Text::tr("The reference"), options->reference),
       choiceArgument("--align", Text::tr("How to bring them onto the reference (default: rigid)"),
                      options->alignment),
       textArgument("--control", "A,B,C", Text::tr("The points to fit (default: every other one)"),
                    options->control),
       flagArgument("--json", Text::tr("Print JSON"), options->json)},
      [options] { evaluate(*options); }};
}

}  // namespace plumbline
