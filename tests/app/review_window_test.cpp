#include <QImage>
#include <QMessageBox>
#include <QPushButton>

#include "core/engine/jobs/simulated_session.h"
#include "tests/support/window_driver.h"
#include "tests/support/workspace.h"
#include "views/cloud/cloud_view.h"
#include "views/plots/plot_view.h"
#include "views/review/table_view.h"

namespace plumbline {
namespace {

int countPixels(const QImage& image, const std::function<bool(QRgb)>& matches) {
  int count = 0;
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) count += matches(image.pixel(x, y)) ? 1 : 0;
  }
  return count;
}

}  // namespace

class ReviewWindowTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void initTestCase() {
    Scenario scenario = makeScenario(Preset::kNewBuild, 1, 14);
    scenario.shaft.lean = {0.004, 0};
    simulateSession(scenario, session_, Overwrite::kNo);
  }

  void aRecordingIsInspectedAfterAskingForItsMount() {
    WindowDriver user;
    user.window.document().open(session_);
    user.waitForEngine();
    user.click("free");
    user.click("inspect");
    user.waitForEngine();
    QCOMPARE(user.label("verdict"), "Inconclusive");
    VERIFY_MENTIONS(user.label("reason"), "no plumb reference");
    user.trigger("reprocess");
    user.waitForEngine();
    user.click("cable");
    user.click("inspect");
    user.waitForEngine();
    QCOMPARE(user.label("verdict"), "Fail");
    user.window.document().exportTo(scratch_ / "report.pdf");
    user.waitForEngine();
    VERIFY_MENTIONS(textOfPdf(scratch_ / "report.pdf"), user.label("reason"));
  }

  void plotsAndTablesShareTheCursor() {
    WindowDriver user;
    Document& document = user.window.document();
    document.open(session_);
    user.waitForEngine();
    auto& plot = user.find<PlotView>("verticality");
    QTest::mouseClick(&plot, Qt::LeftButton, {}, QPointF(200, plot.plotPainter().yOf(6)).toPoint());
    VERIFY_NEAR(document.selection().height().value(), 6, 0.01);
    QTest::keyClick(&plot, Qt::Key_PageUp);
    VERIFY_NEAR(document.selection().height().value(), 7, 0.01);
    user.find<TableView>("landings").selectRow(1);
    VERIFY_NEAR(document.selection().height().value(), 4.4, 0.1);
  }

  void cloudIsDrawnByDeviationAndCanBeMeasured() {
    if (!CloudCanvas::isSupported()) QSKIP("this display has no OpenGL");
    WindowDriver user;
    user.window.document().open(session_);
    auto& view = user.find<CloudView>();
    WindowDriver::waitUntil([&] { return view.hasCloud(); });
    const QImage picture = user.find<CloudCanvas>("cloud_canvas").grabFramebuffer();
    VERIFY_AT_LEAST(countPixels(picture, [](QRgb c) { return qRed(c) > qBlue(c) + 80; }), 200);
    VERIFY_AT_LEAST(countPixels(picture, [](QRgb c) { return qBlue(c) > qRed(c) + 80; }), 200);
    user.press(Qt::Key_M);
    for (const double height : {4.0, 9.0})
      QTest::mouseClick(&view, Qt::LeftButton, {}, view.project({0, 0.9, height})->toPoint());
    const std::vector<Vector3>& ends = user.document.selection().draft();
    VERIFY_NEAR((ends.at(1) - ends.at(0)).norm(), 5, 0.1);
  }

  void cancellingChangesNothing() {
    WindowDriver user;
    user.trigger("demo");
    user.click("cancel");
    user.waitForEngine();
    QVERIFY(user.window.document().inspection() == nullptr);
    QVERIFY(user.find<QAction>("open").isEnabled());
  }

  void aBadFileIsExplainedInPlainText() {
    WindowDriver user;
    user.window.document().open(scratch_.write("<b>notes.bag", std::string(100, '\1')));
    user.waitForEngine();
    VERIFY_MENTIONS(user.find<QMessageBox>().text(), "<b>notes.bag");
    QCOMPARE(user.find<QMessageBox>().textFormat(), Qt::PlainText);
  }

 private:
  Scratch scratch_;
  Path session_ = scratch_ / "shaft.plumb";
};

PLUMBLINE_TEST(ReviewWindowTest)

}  // namespace plumbline

#include "review_window_test.moc"
