#include <QComboBox>
#include <QCoreApplication>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>

#include "core/accuracy/calibration/calibration_kind.h"
#include "core/accuracy/calibration/checkerboard.h"
#include "core/engine/jobs/simulated_session.h"
#include "core/formats/picture_codec.h"
#include "core/foundation/base/date.h"
#include "core/simulation/box_world.h"
#include "devices/emulation/demo_rig.h"
#include "tests/support/bench.h"
#include "tests/support/check.h"
#include "tests/support/window_driver.h"
#include "tests/support/workspace.h"
#include "views/accuracy/calibration_form.h"
#include "views/accuracy/picking_dialog.h"
#include "views/common/shown.h"
#include "views/common/zoom_view.h"

namespace plumbline {

class CalibrationWindowTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void initTestCase() { qputenv("HOME", scratch_.path().c_str()); }

  void theDemoRigIsRecordedAndItsProfileUpdated() {
    const Path rig = scratch_.write("rig.yaml", builtinRigYaml());
    WindowDriver user;
    open(user, CalibrationKind::kTimeOffset, rig);
    user.find<QSpinBox>("record_seconds").setValue(40);
    user.click("record");
    WindowDriver::waitUntil([&] { return user.window.findChild<QWidget*>("demo_rig") != nullptr; });
    user.click("demo_rig");
    const QString text = outcome(user);
    VERIFY_MENTIONS(text, "ms to the lidar's stamps");
    QCOMPARE(textOf(runPlumbline({"calibrate", "time-offset",
                                  pathOf(user.find<QLineEdit>("calibration_input").text())})
                        .out),
             text + '\n');
    user.click("save_calibration");
    VERIFY_MENTIONS(outcome(user), "kept as rig.yaml.old1");
    VERIFY_MENTIONS(contentOf(rig), textOf("synchronised: " + today()));
    QCOMPARE(contentOf(scratch_ / "rig.yaml.old1"), builtinRigYaml());
    // The emulators stamp truly.
    VERIFY_NEAR(toSeconds(parseRigProfile(contentOf(rig)).sensors[0].lidar.time_offset), 0, 0.008);

    user.find<QComboBox>("calibration_kind").setCurrentIndex(static_cast<int>(CalibrationKind::kImu));
    QVERIFY(user.find<QPlainTextEdit>("outcome").toPlainText().isEmpty());
    user.click("compute");
    VERIFY_MENTIONS(outcome(user), "each of its six sides");
    QVERIFY(!user.find<QAbstractButton>("save_calibration").isEnabled());
  }

  void aShaftScanGivesTheLidarsPattern() {
    Scenario scenario = makeScenario(Preset::kNewBuild, 1, 12);
    scenario.sensors.lidar_flaws = {.encoder_eccentricity = 0.004, .tooth_at_1_m = 0.003};
    const Path session = scratch_ / "flawed.plumb";
    simulateSession(scenario, session, Overwrite::kNo);
    const Path rig = scratch_.write("flawed.yaml", builtinRigYaml());
    WindowDriver user;
    open(user, CalibrationKind::kLidarPattern, rig);
    user.find<QLineEdit>("calibration_input").setText(shown(session));
    user.click("compute");
    const QString text = outcome(user);
    VERIFY_MENTIONS(text, "bend the walls");
    QCOMPARE(textOf(runPlumbline({"calibrate", "lidar-pattern", session}).out), text + '\n');
    user.click("save_calibration");
    VERIFY_MENTIONS(outcome(user), "Saved to");
    VERIFY_NEAR(parseRigProfile(contentOf(rig)).sensors[0].lidar.pattern.tooth_frequency, 90, 0.5);
  }

  void everyKindHasRoomForItsData() {
    CalibrationForm form;
    form.resize(900, 500);
    form.show();
    auto& kind = *form.findChild<QComboBox*>("calibration_kind");
    const auto& input = *form.findChild<QLineEdit*>("calibration_input");
    for (int i = 0; i < kind.count(); ++i) {
      kind.setCurrentIndex(i);
      QCoreApplication::processEvents();
      QTRY_COMPARE(input.height(), input.sizeHint().height());
    }
  }

  void pointsArePickedInThePhotographAndTheScan() {
    BoxWorld world;
    world.addRoom({7, 5, 3});
    const std::vector<Vector2> corners{{0.95, 0.45}, {0.95, -0.45}, {1.1, 0},   {2.4, 0.6},
                                       {2.4, -0.6},  {2.6, 1.6},    {2.6, -1.6}};
    for (const Vector2& corner : corners) {
      const Vector2 centre = corner + corner.normalized() * 0.05 * corner.norm() * std::sqrt(2);
      world.add({{centre.x(), centre.y(), 1},
                 {0.1 * corner.norm(), 0.1 * corner.norm(), 2},
                 std::atan2(corner.y(), corner.x()) + kPi / 4});
    }
    Recording recording;
    scanFrom({{Rotation::Identity(), {0, 0, 1}}}, world, {.noise = 0.002},
             addStream(recording, StreamKind::kLidar, "top"));
    addStream(recording, StreamKind::kImage, "cam0").measurements = {
        jpegImage(Time(fromSeconds(0.8)), encodeJpeg(cv::Mat(480, 640, CV_8UC3, cv::Scalar::all(180)), 90))};
    saveAsSession(recording, scratch_ / "boxes.plumb");

    WindowDriver user;
    open(user, CalibrationKind::kCameraLidar, scratch_.write("three.yaml", kThreeLidarRig));
    user.find<QLineEdit>("calibration_input").setText(shown(scratch_ / "boxes.plumb"));
    user.click("pick_points");
    WindowDriver::waitUntil([&] { return user.window.findChild<PickingDialog*>() != nullptr; });
    QVERIFY(QTest::qWaitForWindowExposed(&user.find<PickingDialog>()));
    const auto click = [&](const char* name, const QPointF& pixel) {
      QTest::mouseClick(user.find<ZoomView>(name).viewport(), Qt::LeftButton, {},
                        user.find<ZoomView>(name).mapFromScene(pixel));
    };
    const SensorProfile camera = parseRigProfile(kThreeLidarRig).sensors[4];
    const Pose truth = Pose{Rotation::Identity(), {0, 0, -0.03}} * camera.base_from_sensor;
    for (const Vector2& corner : corners) {
      const Eigen::Vector2f pixel =
          Lens::from(*camera.calibration)
              ->pixelOf((truth.inverse() * Vector3(corner.x(), corner.y(), 0)).cast<float>())
              .value();
      click("pick_photo", {pixel.x(), pixel.y()});
      click("pick_plan", user.find<PickingDialog>().planPixelOf(corner));
    }
    user.find<PickingDialog>().accept();
    VERIFY_MENTIONS(outcome(user), "green scan");
    user.click("save_calibration");
    VERIFY_MENTIONS(outcome(user), "Saved to");
    VERIFY_AT_MOST(
        (parseRigProfile(contentOf(scratch_ / "three.yaml")).sensors[4].base_from_sensor.translation -
         truth.translation)
            .norm(),
        0.008);
  }

  void theCommandRecordsChecksAndGuides() {
    const std::string session = scratch_ / "width.plumb";
    const Outcome checked =
        runPlumbline({"calibrate", "lidar-width", session, "--live", "4", "--demo", "--width",
                      formatFixed(1e3 * DemoRig::scenario().shaft.width + 50, 0), "--json"});
    QCOMPARE(jsonOf(checked.out)["verdict"], "fail");
    VERIFY_NEAR(jsonOf(checked.out)["error_m"].toDouble(), -0.05, 0.015);
    VERIFY_MENTIONS(runPlumbline({"calibrate", "imu", session, "--live", "4", "--demo"}).err,
                    "already there");
    VERIFY_MENTIONS(runPlumbline({"calibrate", "imu"}).err, "six sides");
    QCOMPARE(runPlumbline({"calibrate", "lidar", session}).exit_code, 2);
    QCOMPARE(runPlumbline({"calibrate", "--targets", scratch_ / "targets.pdf"}).exit_code, 0);
    runProgram("pdftoppm", {"-r", "100", "-png", scratch_ / "targets.pdf", scratch_ / "sheet"});
    QCOMPARE(findBoards(loadPhotographs(scratch_ / "sheet-1.png", ""), {}).views.size(), 1U);
  }

 private:
  static void open(WindowDriver& user, CalibrationKind kind, const Path& rig) {
    user.trigger("calibrate");
    user.find<QComboBox>("calibration_kind").setCurrentIndex(static_cast<int>(kind));
    user.find<QLineEdit>("calibration_rig").setText(shown(rig));
  }

  static QString outcome(WindowDriver& user) {
    const auto& words = user.find<QPlainTextEdit>("outcome");
    WindowDriver::waitUntil(
        [&] { return user.find<QWidget>("calibration_kind").isEnabled() && !words.toPlainText().isEmpty(); });
    return words.toPlainText();
  }

  Scratch scratch_;
};

PLUMBLINE_TEST(CalibrationWindowTest)

}  // namespace plumbline

#include "calibration_window_test.moc"
