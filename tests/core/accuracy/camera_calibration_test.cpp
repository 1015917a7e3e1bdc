#include <opencv2/calib3d.hpp>

#include "core/accuracy/calibration/calibrate.h"
#include "core/accuracy/calibration/lens_fit.h"
#include "core/accuracy/calibration/vignetting.h"
#include "core/formats/camera_file.h"
#include "core/formats/picture_codec.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/rig_streams.h"
#include "core/simulation/camera_model.h"
#include "core/survey/imaging/photo_placement.h"
#include "tests/support/bench.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {

class CameraCalibrationTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void aPinholeIsRecoveredFromRenderedBoards() {
    photographBoards("tilted", 12, 0.45);
    saveJpeg(cv::Mat(480, 640, CV_8UC3, cv::Scalar::all(128)), scratch_ / "tilted/blank.jpg");
    const Calibration calibration = calibrate(
        {.kind = CalibrationKind::kCamera, .input = scratch_ / "tilted", .lens = LensModel::kPinhole});
    qInfo("%s", qPrintable(textOf(calibration.evidence.sentences)));
    for (const int i : {0, 2, 4, 5})
      VERIFY_NEAR(calibration.lens->intrinsics.at(i), camera_.calibration->intrinsics.at(i), 1.5);
    VERIFY_NEAR(calibration.lens->distortion[0], -0.2, 0.01);
    VERIFY_MENTIONS(calibration.evidence.warnings, "not found: blank.jpg");
  }

  void fewOrFlatViewsGiveNoNumber() {
    photographBoards("few", 3, 0.45);
    VERIFY_REFUSES(
        calibrate({.kind = CalibrationKind::kCamera, .input = scratch_ / "few", .lens = LensModel::kPinhole}),
        "Only 3 photographs");
    photographBoards("flat", 8, 0);
    VERIFY_REFUSES(
        calibrate(
            {.kind = CalibrationKind::kCamera, .input = scratch_ / "flat", .lens = LensModel::kPinhole}),
        "leave the focal length open");
  }

  void aViewThatBreaksTheSolverIsNamedAndDropped() {
    Random random(3);
    BoardViews found{{}, cv::Mat(800, 1000, CV_8U, 200), {}};
    std::vector<cv::Point3f> grid;
    for (int i = 0; i < 48; ++i) grid.emplace_back(i % 8 - 3.5, std::floor(i / 8.0) - 2.5, 0);
    for (int i = 0; i < 12; ++i) {
      found.views.push_back({std::to_string(i), {}});
      cv::fisheye::projectPoints(grid, found.views.back().corners,
                                 cv::Vec3d(random.normal(0.3), random.normal(0.3), random.normal(0.3)),
                                 cv::Vec3d(random.uniform(-3, 3), random.uniform(-2, 2), 5),
                                 cv::Matx33d(330, 0, 505, 0, 331, 395, 0, 0, 1),
                                 cv::Vec4d(0.02, -0.01, 0, 0));
    }
    found.views.push_back({"collapsed", std::vector<cv::Point2f>(48, {700, 300})});
    const Calibration calibration = calibrateLens(found, {}, LensModel::kFisheye, camera_);
    VERIFY_MENTIONS(calibration.evidence.warnings, "solver fails on them: collapsed");
    VERIFY_NEAR(calibration.evidence.figure("centre_x_px"), 505, 0.05);
  }

  void vignettingFollowsTheCosineLaw() {
    const auto photograph = [&](double slope) {
      return NamedPhoto{"white", jpegImage({}, encodeJpeg(render(lens_,
                                                                 [&](const Vector3& ray) {
                                                                   return 200 * std::pow(ray.z(), 4) *
                                                                          (1 + slope * ray.x());
                                                                 }),
                                                          95))};
    };
    const Vector2 terms =
        parseRigProfile(
            editedRig(kThreeLidarRig, calibrateVignetting({photograph(0)}, camera_).edits, "2026-01-02"))
            .sensors[4]
            .vignetting.value();
    VERIFY_NEAR(std::exp(terms.dot(Vector2(0.2, 0.04))), std::pow(0.8, 4), 0.005);
    VERIFY_REFUSES(calibrateVignetting({photograph(0.4)}, camera_), "not of an even white");
  }

  void pickedPairsPlaceTheCamera() {
    const Pose truth =
        camera_.base_from_sensor * Pose{rotationFromVector({0.03, -0.02, 0.01}), {0.02, -0.03, 0.01}};
    const auto place = [&](const std::vector<Vector2>& spots, double slip) {
      std::vector<PickedPair> pairs;
      for (const Vector2& spot : spots)
        pairs.push_back({lens_.pixelOf((truth.inverse() * Vector3(spot.x(), spot.y(), 0)).cast<float>())
                             .value()
                             .cast<double>()
                             .array()
                             .round(),
                         spot});
      pairs[2].pixel.y() += slip;
      return placeCamera({cv::Mat::zeros(480, 640, CV_8UC3), {{1.5, 0}}}, pairs, camera_,
                         parseRigProfile(kThreeLidarRig).sensors[0]);
    };
    const std::vector<Vector2> spread{{0.9, 0.4}, {1, -0.4}, {1.3, 0}, {2, 1},
                                      {2.2, -1},  {3, 0.3},  {0.9, 0}, {3, -1.4}};
    const Calibration calibration = place(spread, 0);
    const Pose found = parseRigProfile(editedRig(kThreeLidarRig, calibration.edits, "2026-01-02"))
                           .sensors[4]
                           .base_from_sensor;
    VERIFY_AT_MOST((found.translation - truth.translation).norm(), 0.003);
    VERIFY_AT_MOST(found.rotation.angularDistance(truth.rotation), 0.1 * kDegree);
    const Eigen::Vector2f drawn = lens_.pixelOf((truth.inverse() * Vector3(1.5, 0, 0)).cast<float>()).value();
    VERIFY_AT_LEAST(calibration.picture.at<cv::Vec3b>(cvRound(drawn.y()), cvRound(drawn.x()))[1], 100);
    VERIFY_REFUSES(place(spread, 40), "pair 3 least of all");
    VERIFY_REFUSES(place({{2, -0.9}, {2, -0.5}, {2, 0}, {2, 0.3}, {2, 0.6}, {2, 0.9}}, 0),
                   "leave the camera's place open");
    VERIFY_REFUSES(place({{2, 0}, {1, 0}, {2, 1}}, 0), "6 are needed");
  }

  void cameraFilesAreReadAndWritten() {
    writeCameraInfo(scratch_ / "info.yaml", *camera_.calibration, "cam: 0");
    const CameraInfo read = readCameraFile(scratch_ / "info.yaml", "").lens;
    QCOMPARE(read.intrinsics, camera_.calibration->intrinsics);
    QCOMPARE(read.distortion, camera_.calibration->distortion);
    const std::string chain =
        "%YAML:1.0\ncam0:\n  camera_model: pinhole\n  distortion_model: equidistant\n  distortion_coeffs: "
        "[0.01, 0, 0, 0]\n  intrinsics: [300, 301, 400, 300]\n  resolution: [800, 600]\n  T_cam_imu: [[0, "
        "-1, 0, 0.1], [1, 0, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]\n";
    const CameraFile kalibr = readCameraFile(scratch_.write("chain.yaml", chain), "cam0");
    VERIFY_AT_MOST((kalibr.imu_from_camera->translation - Vector3(0, 0.1, 0)).norm(), 1e-9);
    QCOMPARE(kalibr.lens.distortion_model, "equidistant");
    VERIFY_MENTIONS(
        calibrate({.kind = CalibrationKind::kCameraFile,
                   .input = scratch_.write("late.yaml", chain + "  timeshift_cam_imu: -0.0123\n")})
            .evidence.sentences,
        "need -12.3 ms added");
    VERIFY_REFUSES(
        readCameraFile(scratch_.write("omni.yaml", textOf(chain).replace("pinhole", "omni").toStdString()),
                       "cam0"),
        "omni.yaml: the lens model “omni”");
  }

  void aCalibratedCameraReplacesTheRecordedOne() {
    Recording recording;
    addStream(recording, StreamKind::kLidar, "top");
    addStream(recording, StreamKind::kImage, "cam0");
    addStream(recording, StreamKind::kCameraInfo, "cam0").measurements = {
        resizedCalibration(*camera_.calibration, 320)};
    addStream(recording, StreamKind::kTransforms, "").measurements = {
        transformsOf(parseRigProfile(kThreeLidarRig), {})};
    const auto album = [&](const std::vector<SensorEdit>& edits) {
      Warnings warnings;
      return placePhotos({{{}, StreamId{1}, {}}}, recording,
                         parseRigProfile(editedRig(kThreeLidarRig, edits, "2026-01-02")), {{}}, warnings);
    };
    QCOMPARE(album({}).cameras.at(0).calibration.width, 320U);
    QCOMPARE(album({givingLens(camera_, *camera_.calibration)}).cameras.at(0).calibration.width, 640U);
    VERIFY_NEAR(album({placing(camera_, {Rotation::Identity(), {0.25, 0, 0}})})
                    .photos.at(0)
                    .shaft_from_camera.translation.x(),
                0.25, 1e-9);
    QCOMPARE(album({editOf(camera_).set("vignetting", std::array{-1.5, 0.25})}).shading[0], -1.5F);
  }

 private:
  void photographBoards(const std::string& folder, int count, double tilt) {
    Random random(5);
    for (int i = 0; i < count; ++i) {
      const Vector2 side = rotated(Vector2::UnitX(), 2.4 * i);
      const Pose board_from_camera =
          Pose{rotationFromVector({tilt * side.y(), tilt * std::cos(1.3 * i), random.normal(0.15)}),
               {3.2 * side.x(), 2 * side.y(), 15}}
              .inverse();
      saveJpeg(render(lens_,
                      [&](const Vector3& direction) {
                        const Vector2 hit = hitOnTarget(board_from_camera, direction).value_or(Vector2(9, 9));
                        return std::abs(hit.x()) < 4.5 && std::abs(hit.y()) < 3.5 &&
                                       (cvFloor(hit.x() + 4.5) + cvFloor(hit.y() + 3.5)) % 2 == 0
                                   ? 25
                                   : 220;
                      }),
               scratch_ / folder / (std::to_string(i) + ".jpg"));
    }
  }

  SensorProfile camera_ = parseRigProfile(kThreeLidarRig).sensors[4];
  Lens lens_ = Lens::from(*camera_.calibration).value();
  Scratch scratch_;
};

PLUMBLINE_TEST(CameraCalibrationTest)

}  // namespace plumbline

#include "camera_calibration_test.moc"
