#include "app/commands/command.h"
#include "app/commands/terminal.h"
#include "core/storage/session/session_check.h"

namespace plumbline {
namespace {

struct RecoverOptions {
  Path session;
  Path copy;
  bool force = false;
};

void recover(const RecoverOptions& options) {
  const SessionHealth health =
      recoverSession(options.session, options.copy, overwriteIf(options.force), terminalProgress());
  for (const Text& damage : health.contents.warnings) say(Text::tr("Warning: %1").arg(damage));
  say(Text::tr("All that could be read is in %1").arg(options.copy.string()));
  if (!health.result_is_whole)
    say(Text::tr("The stored result was lost. Inspect the copy to make it again."));
}

}  // namespace

Command recoverCommand() {
  const auto options = std::make_shared<RecoverOptions>();
  return {"recover",
          Text::tr("Copy all that can be read from a damaged session into a new one"),
          {textArgument("session", "FILE", Text::tr("The damaged session"), options->session, true),
           textArgument("copy", "FILE", Text::tr("The session to write"), options->copy, true),
           forceArgument(options->force)},
          [options] { recover(*options); }};
}

}  // namespace plumbline
