#include <csignal>

#include "app/commands/command.h"
#include "app/commands/terminal.h"
#include "app/document.h"
#include "app/workstation.h"
#include "core/engine/jobs/simulated_session.h"

namespace plumbline {
namespace {

struct DemoOptions {
  Path out;
  bool force = false;
  bool no_window = false;
};

void demo(const DemoOptions& options) {
  const bool with_window = !options.no_window && hasDisplay();
  const auto application = makeApplication(with_window ? DisplayUse::kWindows : DisplayUse::kNone);
  // The default folder holds nothing but the last demo.
  const Path folder = options.out.empty() ? demoFolder() : options.out;
  publish(inspectDemo(folder / kSessionFileName, overwriteIf(options.force || options.out.empty()),
                      terminalProgress()),
          folder);
  if (!with_window) return;
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) std::signal(signal, SIG_DFL);
  showWindowUntilClosed(folder / kSessionFileName);
}

}  // namespace

Command demoCommand() {
  const auto options = std::make_shared<DemoOptions>();
  return {"demo",
          Text::tr("Simulate a shaft and inspect it; opens the window when there is a display"),
          {textArgument("--out", "DIR", Text::tr("The folder for the session, the report and the data files"),
                        options->out),
           flagArgument("--no-window", Text::tr("Only write the files"), options->no_window),
           forceArgument(options->force)},
          [options] { demo(*options); }};
}

}  // namespace plumbline
