#include <QComboBox>
#include <QImage>

#include "tests/support/photographed.h"
#include "tests/support/window_driver.h"
#include "tests/support/workspace.h"
#include "views/cloud/cloud_view.h"
#include "views/panorama/panorama_view.h"
#include "views/panorama/photograph_view.h"
#include "views/plots/plot_view.h"
#include "views/review/navigator.h"
#include "views/walls/walls_view.h"

namespace plumbline {
namespace {

/// Where the blue target is drawn, in the widget's own units.
std::optional<QPoint> blueIn(const QImage& picture, const QWidget& widget) {
  QPointF sum;
  int count = 0;
  for (int y = 0; y < picture.height(); ++y) {
    for (int x = 0; x < picture.width(); ++x) {
      const QRgb colour = picture.pixel(x, y);
      if (qBlue(colour) < 2 * qGreen(colour) + 30) continue;
      sum += QPointF(x, y);
      ++count;
    }
  }
  return count < 10 ? std::nullopt
                    : std::optional((sum / count * widget.width() / picture.width()).toPoint());
}

}  // namespace

/// CTest runs this at 100, 150 and 200 % scaling. Each click aims at what was really drawn.
class PickingWindowTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void initTestCase() {
    Scenario scenario = photographedShaft(Preset::kStraight);
    scenario.shaft.marks = {{MarkKind::kTarget, Wall::kBack, target_.x(), target_.z()}};
    simulateAndInspect(scenario, scratch_ / "shaft.plumb");
    user_.emplace(scratch_ / "shaft.plumb");
  }

  void init() { user_->document.selection().setHeight(target_.z()); }

  void unrolledWalls() {
    user_->showTab("unrolled");
    clickTarget(user_->find<WallsView>("unrolled_walls"));
  }

  void panoramaAndItsPhotograph() {
    user_->showTab("panorama");
    auto& panorama = user_->find<PanoramaView>();
    WindowDriver::waitUntil([&] { return panorama.ready(); });
    clickTarget(panorama);
    user_->click("photo");
    auto& photograph = user_->find<PhotographView>();
    WindowDriver::waitUntil([&] { return !photograph.picture().isNull(); });
    QCOMPARE(photograph.picture().width(), 640);
    user_->document.selection().setHeight(target_.z());
    clickTarget(photograph);
    const std::size_t station = panorama.station();
    user_->click("up");
    QCOMPARE(panorama.station(), station + 1);
  }

  void cloudAndItsStations() {
    if (!CloudCanvas::isSupported()) QSKIP("this display has no OpenGL");
    auto& view = user_->find<CloudView>();
    auto& colours = user_->find<QComboBox>("cloud_colour");
    QTest::keyClick(&colours, Qt::Key_End);
    view.showView(StandardView::kStorey);
    const CloudView::Layer stations = view.layers().back();
    view.showLayer(stations, false);
    std::optional<QPoint> target;
    WindowDriver::waitUntil([&] {
      return !view.loading() &&
             (target = blueIn(user_->find<CloudCanvas>("cloud_canvas").grabFramebuffer(), view));
    });
    QTest::mouseClick(&view, Qt::LeftButton, {}, *target);
    verifyAllFollow(0.05);

    view.showLayer(stations, true);
    user_->showTab("verticality");
    const std::size_t station = user_->document.inspection()->album.stationNear(target_.z()) + 1;
    QTest::mouseClick(&view, Qt::LeftButton, {},
                      view.project(user_->document.inspection()->album.stations[station])->toPoint());
    QVERIFY(user_->find<PanoramaView>().isVisible());
    QCOMPARE(user_->find<PanoramaView>().station(), station);
  }

  void plotAndNavigator() {
    user_->showTab("verticality");
    auto& plot = user_->find<PlotView>("verticality");
    auto& navigator = user_->find<Navigator>();
    const Album& album = user_->document.inspection()->album;
    QTest::mouseClick(&plot, Qt::LeftButton, {}, QPointF(200, plot.plotPainter().yOf(8)).toPoint());
    VERIFY_NEAR(album.stations[user_->find<PanoramaView>().station()].z(), 8, 0.5);
    QTest::mouseClick(&navigator, Qt::LeftButton, {}, QPointF(20, navigator.yOf(1.5)).toPoint());
    VERIFY_NEAR(user_->document.selection().height().value(), 1.5, 0.01);
    QVERIFY(user_->find<WallsView>("unrolled_walls").shows({0, 0.9, 1.5}));
  }

  void cleanupTestCase() { user_.reset(); }

 private:
  void clickTarget(PictureView& view) {
    std::optional<QPoint> target;
    WindowDriver::waitUntil([&] { return (target = blueIn(view.grab().toImage(), view)).has_value(); });
    QTest::mouseClick(&view, Qt::LeftButton, {}, *target);
    verifyAllFollow(0.03);
  }

  void verifyAllFollow(double accuracy) {
    const Vector3 picked = user_->document.selection().point().value();
    VERIFY_AT_MOST((picked - target_).norm(), accuracy);
    QVERIFY(user_->find<WallsView>("unrolled_walls").shows(picked) &&
            user_->find<PanoramaView>().shows(picked));
    if (CloudCanvas::isSupported()) QVERIFY(user_->find<CloudView>().shows(picked));
  }

  const Vector3 target_{0.3, 0.9, 4.2};
  Scratch scratch_;
  std::optional<WindowDriver> user_;
};

PLUMBLINE_TEST(PickingWindowTest)

}  // namespace plumbline

#include "picking_window_test.moc"
