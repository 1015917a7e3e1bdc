#include <opencv2/imgcodecs.hpp>

#include <QComboBox>
#include <QPushButton>

#include "app/capture_controller.h"
#include "core/engine/jobs/simulated_session.h"
#include "core/formats/dxf_lines.h"
#include "core/storage/session/stored_inspection.h"
#include "tests/support/walks.h"
#include "tests/support/window_driver.h"
#include "tests/support/workspace.h"
#include "views/common/shown.h"
#include "views/devices/rig_dialog.h"
#include "views/review/floor_plan_view.h"
#include "views/review/table_view.h"

namespace plumbline {

class MapWindowTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void aWalkIsMappedMarkedAndExported() {
    WalkScenario scenario = walkThrough(SiteKind::kFloor, "backpack");
    scenario.site.route.resize(4);
    scenario.lidar.beams = 541;
    const Path session = scratch_ / "walk.plumb";
    simulateSession(scenario, builtinRigFiles().at("backpack"), session, Overwrite::kNo);
    {
      WindowDriver user(session);
      QVERIFY(user.find<QAbstractButton>("rooms").isChecked());
      user.click("inspect");
      user.waitForEngine();
      QCOMPARE(user.label("verdict"), "Map");
      QCOMPARE(user.find<TableView>("quality").item(1, 0)->text(), "Residuals");
      auto& plan = user.find<FloorPlanView>("floor_plan");
      QVERIFY(plan.isVisible() && user.window.findChild<QWidget*>("unrolled") == nullptr);
      user.document.selection().setTool(Tool::kPoint);
      QTest::mouseClick(&plan, Qt::LeftButton, {}, plan.project({2, -1, 0})->toPoint());
      VERIFY_AT_MOST((user.findings().at(0).centre() - Vector3(2, -1, 1.9)).norm(), 0.08);
      user.document.exportTo(scratch_ / "plan.png");
      user.waitForEngine();
      VERIFY_AT_LEAST(QImage(shown(scratch_ / "plan.png")).width(), 11 / 0.02);
    }

    const Path drawing = scratch_.write("site.dxf", drawingOf(scenario.site));
    const Outcome outcome = runPlumbline({"map", session, "--out", scratch_ / "out", "--plan", drawing});
    QVERIFY2(outcome.exit_code == 0, outcome.err.c_str());
    const QString report = textOfPdf(scratch_ / "out/report.pdf");
    for (const char* part : {"Mapping report", "Wall thickness 1", "Self-calibration",
                             "Angles between walls differ by 0.0", "Place: x ", "simulated"})
      VERIFY_MENTIONS(report, part);
    const QJsonObject result = jsonOf(contentOf(scratch_ / "out/result.json"));
    QCOMPARE(result["form"], "space");
    QCOMPARE(result["verdict"], "inconclusive");
    QVERIFY(result["clear_width_mm"].isNull() && result["walls"].isArray() &&
            result["findings"][0]["wall"].isNull());
    VERIFY_NEAR(result["findings"][0]["x_m"].toDouble(), 2, 0.08);
    VERIFY_BETWEEN(result["map"]["residual_rms_mm"].toDouble(), 5, 13);
    VERIFY_AT_LEAST(readDxfLines(scratch_ / "out/plan.dxf").lines.size(), 20);
    QCOMPARE(runPlumbline({"export", scratch_ / "out/session.plumb", scratch_ / "again.json"}).exit_code, 0);
    QCOMPARE(contentOf(scratch_ / "again.json"), contentOf(scratch_ / "out/result.json"));
    VERIFY_MENTIONS(runPlumbline({"export", session, scratch_ / "a.ifc"}).err, "the session is a map");
    VERIFY_MENTIONS(runPlumbline({"compare", session, session, "--out", scratch_ / "change"}).err,
                    "a shaft is needed");
    VERIFY_MENTIONS(runPlumbline({"inspect", session, "--out", scratch_ / "shaft"}).err,
                    "cannot measure a shaft");
  }

  void aFolderOfDepthImagesIsOpenedByOneOfThem() {
    const CameraInfo lens = *parseRigProfile(builtinRigs().at("depth")).find(StreamKind::kImage)->calibration;
    const FrameModel camera(lens);
    Random random(1);
    createFolder(scratch_ / "gallery");
    (void)scratch_.write("gallery/intrinsics.txt", "220 220 87.5 71.5");
    for (int i = 0; i < 12; ++i) {
      Image depth = camera.timeOfFlight(galleryAlong({{-2, 0}, {2, 0}}, 0.2),
                                        {{}, {Rotation(0.5, -0.5, 0.5, -0.5), {0.02 * i, 0, 1}}}, random)[0];
      cv::imwrite(scratch_ / ("gallery/" + std::to_string(i) + ".png"),
                  cv::Mat(144, 176, CV_16U, depth.data.data()));
    }
    WindowDriver user(scratch_ / "gallery/3.png");
    user.click("inspect");
    user.waitForEngine();
    QCOMPARE(user.label("verdict"), "Map");
    VERIFY_NEAR(user.document.room()->result.map.path_length, 0.22, 0.01);
    user.document.exportTo(scratch_ / "gallery.pdf");
    user.waitForEngine();
    VERIFY_MENTIONS(textOfPdf(scratch_ / "gallery.pdf"), "Frames 12, of which 0 lost");

    const Path gallery = user.document.session();
    user.document.open(scratch_.write("shaft.plumb", contentOf(sourceFile("tests/fixtures/format-3.plumb"))));
    user.waitForEngine();
    QVERIFY(user.find<QWidget>("verticality").isVisible() &&
            user.window.findChild<FloorPlanView*>() == nullptr);
    user.document.open(gallery);
    user.waitForEngine();
    QVERIFY(user.find<FloorPlanView>().isVisible());
  }

  void theDemoBackpackIsCapturedLive() {
    WindowDriver user;
    user.window.capture().setDemoPace(2);
    user.trigger("new");
    WindowDriver::waitUntil([&] { return user.window.findChild<RigDialog*>() != nullptr; });
    QTest::keyClick(&user.find<QComboBox>("builtin_rig"), Qt::Key_Down);
    WindowDriver::waitUntil([&] { return user.window.findChild<QComboBox*>("hokuyoright") != nullptr; });
    QVERIFY(!user.find<QComboBox>("hoist").isVisible());
    user.click("demo_rig");
    WindowDriver::waitUntil([&] { return user.find<QPushButton>("start").isEnabled(); });
    user.click("start");
    WindowDriver::waitUntil([&] { return user.label("capture_readings").section(' ', 3, 3).toDouble() > 6; });
    user.click("finish");
    WindowDriver::waitUntil([&] { return user.find<QLabel>("verdict").isVisible(); });
    const SpaceMap& map = user.document.room()->result.map;
    VERIFY_AT_MOST(map.residual_rms, 0.013);
    VERIFY_NEAR(map.thicknesses.at(0).mean, Site::kWallThickness, 0.01);
  }

 private:
  Scratch scratch_;
};

PLUMBLINE_TEST(MapWindowTest)

}  // namespace plumbline

#include "map_window_test.moc"
