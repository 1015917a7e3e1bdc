#include <QEventLoop>

#include "app/workstation.h"
#include "core/engine/jobs/simulated_session.h"
#include "core/shaft/obstructions/role_choices.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/window_driver.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

/// From the request until the window's tables and banner hold the new result.
void timeInWindow(const std::string& name, Document& document, void (Document::*done)(),
                  const std::function<void()>& ask) {
  // The 3D view is left to finish what came before.
  QTest::qWait(3000);
  QEventLoop loop;
  double seconds = NAN;
  const Stopwatch watch;
  QObject::connect(&document, done, &loop, [&] {
    seconds = watch.seconds();
    loop.quit();
  });
  QObject::connect(&document.engine(), &BackgroundJob::failed, &loop, &QEventLoop::quit);
  ask();
  loop.exec();
  printFigure(name, 1000 * seconds, "ms", "within 200");
}

}  // namespace

void benchmarkJudging() {
  if (!hasDisplay()) throw std::runtime_error("the benchmark of judging needs a display: use xvfb-run");
  const Scratch scratch;
  qputenv("XDG_CONFIG_HOME", scratch.path().c_str());
  const Path session = scratch / "tower.plumb";
  Scenario scenario = makeScenario(Preset::kTower, 1, 90);
  scenario.shaft.protrusions = randomProtrusions(scenario.shaft, 10, 1);
  simulateSession(scenario, session, Overwrite::kNo);
  const Stopwatch processing;
  inspectIntoSession(session, session, settingsOf(session), Overwrite::kYes);
  printFigure("judging a 90 m shaft: reprocessing", processing.seconds(), "s");

  const auto application = makeApplication(DisplayUse::kWindows);
  WindowDriver user(session);
  InspectionRequest request{session, session, Overwrite::kYes, user.document.inspection()->settings, {}, {}};
  const auto inspect = [&] { user.document.inspect(request); };
  // It does not fit, so that the places to cut are sought too.
  request.settings.design = {scenario.shaft.width, scenario.shaft.depth};
  timeInWindow("  a design size", user.document, &Document::changed, inspect);
  request.tolerance_file =
      scratch.write("tight.yaml", "name: Tight\nsource: x\nbands:\n  - tolerance_mm: 10\n");
  timeInWindow("  a tolerance", user.document, &Document::changed, inspect);
  request.settings.required.pit_depth = 1.2;
  timeInWindow("  a required height", user.document, &Document::changed, inspect);
  timeInWindow("  an obstruction's role", user.document, &Document::revised, [&] {
    const std::shared_ptr<const Inspection> shaft = user.document.inspection();
    const std::vector<Obstruction>& all = shaft->result.obstructions;
    user.document.notebook().edit({}, [&](Notes& notes) {
      chooseRole(notes.roles, all, all.at(0).id, Role::kTemporary, shaft->shaft_from_base);
    });
  });
}

}  // namespace plumbline
