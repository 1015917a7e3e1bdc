#include "core/foundation/sensors/rig_profile.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {

class OutsideCalibrationTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void initTestCase() {
    if (!exists(outsideData("real/calib"))) QSKIP("the public data is absent");
  }

  void imucalsGainsAreMatched() {
    const QJsonObject json =
        jsonOf(runPlumbline({"calibrate", "imu",
                             outsideData("real/imu/imucal_six_position/annotated_session.csv"), "--json"})
                   .out);
    for (const auto& [key, gain] : {std::pair("gain_x", 208.546), {"gain_y", 208.001}, {"gain_z", 214.785}})
      VERIFY_NEAR(json[key].toDouble(), gain, 0.002 * gain);
  }

  void theFisheyesCentreIsMatched() {
    const QJsonObject json = jsonOf(
        runPlumbline({"calibrate", "camera", outsideData("real/calib/pyocamcalib_fisheye/fish_1"), "--json"})
            .out);
    VERIFY_AT_MOST(
        std::hypot(json["centre_x_px"].toDouble() - 543.99, json["centre_y_px"].toDouble() - 377.65), 2);
    VERIFY_AT_MOST(json["rms_px"].toDouble(), 0.5);
  }

  void usersCameraFilesAreRead() {
    for (const auto& [name, focal] : {std::pair("camera_info/calib5.ini", 369.344588),
                                      {"camera_info/calib8.ini", 369.344588},
                                      {"camera_info/test_calibration.yaml", 1168.68},
                                      {"kalibr_yaml/euroc_mav/kalibr_imucam_chain.yaml", 458.654},
                                      {"kalibr_yaml/rs_t265/kalibr_imucam_chain.yaml", 282.01996}}) {
      const Scratch scratch;
      QCOMPARE(runPlumbline({"calibrate", "camera-file", outsideData("real/calib") / name, "--out",
                             scratch / "rig.yaml"})
                   .exit_code,
               0);
      VERIFY_NEAR(parseRigProfile(contentOf(scratch / "rig.yaml"))
                      .find(StreamKind::kImage)
                      ->calibration->intrinsics[0],
                  focal, 1e-4);
    }
  }
};

PLUMBLINE_TEST(OutsideCalibrationTest)

}  // namespace plumbline

#include "outside_calibration_test.moc"
