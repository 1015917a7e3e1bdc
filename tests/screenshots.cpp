#include <QComboBox>
#include <QLineEdit>
#include <QStatusBar>

#include "app/capture_controller.h"
#include "app/workstation.h"
#include "tests/support/window_driver.h"
#include "tests/support/workspace.h"
#include "views/cloud/cloud_view.h"
#include "views/panorama/panorama_view.h"
#include "views/report/report_page.h"

/// plumbline_screenshots FOLDER [LANGUAGE]: the manual's pictures, of the demo and the demo rig.
int main(int argc, char** argv) {
  using namespace plumbline;
  if (argc < 2) return 2;
  const Scratch home;
  for (const char* variable : {"XDG_CACHE_HOME", "XDG_CONFIG_HOME"}) qputenv(variable, home.path().c_str());
  const auto application = makeApplication(DisplayUse::kWindows);
  Preferences{.language = parseName<Language>(argc > 2 ? argv[2] : "en").value_or(Language::kEnglish)}.save();
  WindowDriver user;
  const auto shoot = [&](const char* name) {
    QTest::qWait(1200);
    user.window.statusBar()->clearMessage();
    user.window.grab().save(QString("%1/%2.jpg").arg(argv[1], name), nullptr, 82);
  };
  shoot("start");
  user.trigger("demo");
  user.waitForEngine();
  user.document.notebook().edit({}, [](Notes& notes) { notes.job.inspector = "Demo"; });
  user.document.selection().setHeight(8.1);
  user.find<CloudView>().showView(StandardView::kSqueezed);
  shoot("review");
  user.showTab("plan");
  user.showTab("landings");
  shoot("plan");

  const Finding crack = *std::ranges::find(user.findings(), "crack", &Finding::kind);
  user.document.selection().setPoint(crack.centre(), crack.id);
  user.trigger("accept");
  user.document.selection().setPoint(crack.centre(), crack.id);
  QTest::keyClick(&user.find<QComboBox>("cloud_colour"), Qt::Key_End);
  user.find<CloudView>().showView(StandardView::kStorey);
  shoot("findings");
  user.trigger("dark");
  user.showTab("panorama");
  shoot("panorama");
  user.trigger("dark");
  user.trigger("document");
  WindowDriver::waitUntil([&] { return user.find<ReportPage>().pageCount() > 0; });
  shoot("report");

  user.window.capture().setDemoPace(5);
  user.window.capture().connectRig({.demo = true, .devices = {}, .rig_file = {}});
  WindowDriver::waitUntil([&] { return user.find<QAbstractButton>("start").isEnabled(); });
  user.click("start");
  user.find<QLineEdit>("capture_file").setText("shaft.plumb");
  QTest::qWait(8000);
  shoot("capture");
  return 0;
}
