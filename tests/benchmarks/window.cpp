#include <QApplication>
#include <QElapsedTimer>
#include <QEvent>

#include "app/workstation.h"
#include "core/foundation/base/random.h"
#include "core/storage/session/stored_inspection.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/photographed.h"
#include "tests/support/window_driver.h"
#include "tests/support/workspace.h"
#include "views/cloud/cloud_view.h"

namespace plumbline {
namespace {

/// Times the longest event on the UI thread that is not drawing.
class WatchedApplication : public QApplication {
 public:
  using QApplication::QApplication;

  bool notify(QObject* receiver, QEvent* event) override {
    const bool draws = event->type() == QEvent::UpdateRequest || event->type() == QEvent::Paint ||
                       event->type() == QEvent::Expose ||
                       (event->type() == QEvent::Resize && receiver->inherits("QOpenGLWidget"));
    const double drawn_before = drawn_;
    const Stopwatch watch;
    const bool handled = QApplication::notify(receiver, event);
    if (draws) drawn_ = drawn_before + watch.seconds();
    longest = std::max(longest, watch.seconds() - (drawn_ - drawn_before));
    return handled;
  }

  double longest = 0;

 private:
  double drawn_ = 0;
};

void makeHugeSession(const Path& file) {
  Inspection inspection = simulateAndInspect(makeScenario(Preset::kTower, 1), file);
  const std::size_t copies = 20'000'000 / inspection.cloud.size() + 1;
  Random random(1);
  for (Slab& slab : inspection.cloud.slabs) {
    for (std::size_t i = 0, count = slab.points.size() * (copies - 1); i < count; ++i) {
      CloudPoint point = slab.points[i];
      point.z = static_cast<float>(heightOf(slab.level) + random.uniform(-0.05, 0.05));
      slab.points.push_back(point);
    }
  }
  Session session(file, Access::kWrite);
  storeSurvey(session, inspection);
  session.commit();
}

}  // namespace

void benchmarkWindow() {
  if (!hasDisplay()) throw std::runtime_error("the window's benchmark needs a display: use xvfb-run");
  const Scratch scratch;
  qputenv("XDG_CONFIG_HOME", scratch.path().c_str());
  qputenv("LIBGL_ALWAYS_SOFTWARE", "1");
  makeHugeSession(scratch / "huge.plumb");
  std::string name = "plumbline";
  std::array<char*, 2> arguments{name.data(), nullptr};
  int count = 1;
  WatchedApplication application(count, arguments.data());
  WindowDriver user;
  auto& view = user.find<CloudView>();
  auto& canvas = user.find<CloudCanvas>("cloud_canvas");
  int frames = 0;
  QObject::connect(&canvas, &QOpenGLWidget::frameSwapped, [&] { frames += view.hasCloud() ? 1 : 0; });

  application.longest = 0;
  const Stopwatch opening;
  user.document.open(scratch / "huge.plumb");
  WindowDriver::waitUntil([&] { return frames > 0; });
  printFigure("window with " + std::to_string(user.document.inspection()->cloud.size() / 1'000'000) +
                  " million points: first picture",
              opening.seconds(), "s", "within 2");
  WindowDriver::waitUntil([&] { return !view.loading(); });

  for (const StandardView standard : {StandardView::kWhole, StandardView::kStorey}) {
    view.showView(standard);
    const Stopwatch orbiting;
    for (frames = 0; orbiting.seconds() < 3; QApplication::processEvents()) view.drag({4, 0}, Qt::LeftButton);
    printFigure(standard == StandardView::kWhole ? "  orbiting the whole shaft" : "  orbiting one storey",
                frames / orbiting.seconds(), "frames/s", "at least 15");
    QTest::qWait(1500);
    const Stopwatch picking;
    if (!view.surfaceAt(view.rect().center())) throw std::runtime_error("nothing was picked");
    printFigure("  picking", 1000 * picking.seconds(), "ms", "within 50");
  }
  for (const char* tab : {"sizes", "plan", "flatness", "unrolled", "findings"}) user.showTab(tab);
  QTest::mouseClick(&view, Qt::LeftButton);
  QTest::qWait(500);
  printFigure("  longest block of the UI thread, drawing aside", 1000 * application.longest, "ms",
              "under 100");
}

}  // namespace plumbline
