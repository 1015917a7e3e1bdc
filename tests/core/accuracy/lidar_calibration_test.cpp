#include "core/accuracy/calibration/calibrate.h"
#include "core/accuracy/calibration/lidar_ranges.h"
#include "core/accuracy/calibration/markers.h"
#include "core/accuracy/calibration/time_offset.h"
#include "core/formats/picture_codec.h"
#include "core/simulation/box_world.h"
#include "tests/support/accuracy.h"
#include "tests/support/bench.h"
#include "tests/support/check.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

constexpr DesignSize kRoom{4.6, 3.1};

BoxWorld room() {
  BoxWorld world;
  world.addRoom({kRoom.width, kRoom.depth, 2.7});
  world.add({{2.1, -1.3, 0.9}, {0.4, 0.5, 1.8}});
  return world;
}

RecordedStream roomScans(const LidarCorrection& error, int stations = 9, double field = 270 * kDegree) {
  Random random(4);
  std::vector<Pose> poses;
  for (int i = 0; i < stations; ++i)
    poses.push_back({aboutVertical(random.uniform(-kPi, kPi)),
                     {random.uniform(-1.6, 1.6), random.uniform(-0.9, 1.1), 1}});
  RecordedStream scans;
  scanFrom(poses, room(), {.field = field, .error = error}, scans);
  return scans;
}

/// The rig faces each wall, upright and bent by `tilt` four ways.
std::vector<Pose> bendingPoses(double tilt) {
  Random random(2);
  std::vector<Pose> poses;
  for (int wall = 0; wall < 8; ++wall) {
    for (const Vector3& axis :
         {Vector3(0, 0, 0), Vector3(1, 0, 0), Vector3(-1, 0, 0), Vector3(0, 1, 0), Vector3(0, -1, 0)})
      poses.push_back({aboutVertical(wall * kPi / 4 + random.normal(0.1)) * rotationFromVector(tilt * axis),
                       {random.normal(0.3), random.normal(0.2), 1.6}});
  }
  return poses;
}

RigProfile after(const Calibration& calibration, const std::string& yaml = builtinRigYaml()) {
  return parseRigProfile(editedRig(yaml, calibration.edits, "2026-01-02"));
}

}  // namespace

class LidarCalibrationTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void injectedErrorsAreRecovered() {
    for (const auto& [error, field] : {std::pair(LidarCorrection{1.008, -0.03, 0.994}, 270 * kDegree),
                                       {{0.992, 0.012, 1}, 359.6 * kDegree}}) {
      const Calibration calibration = calibrateLidar(roomScans(error, 9, field), lidar_, kRoom);
      qInfo("%s", qPrintable(textOf(calibration.evidence.sentences)));
      const SensorProfile found = after(calibration).sensors[0];
      VERIFY_NEAR(found.lidar.range_scale, error.range_scale, 0.0005);
      VERIFY_NEAR(found.lidar.range_offset, error.range_offset, 0.001);
      VERIFY_NEAR(found.lidar.angle_scale, error.angle_scale, 0.0005);
      QCOMPARE(found.calibrated, "2026-01-02");
    }
  }

  void calibrationMendsTheClearSize() {
    SimulatedRun run(shortShaft(3));
    run.change<LaserScan>(StreamKind::kLidar, [](LaserScan& scan) {
      for (float& range : scan.ranges) range *= 1.008F;
    });
    VERIFY_AT_LEAST(scoreAgainst(run.truth, run.inspect()).clear, 0.012);
    run.settings.rig = parseRigFile(editedRig(
        builtinRigYaml(), calibrateLidar(roomScans({1 / 1.008}), lidar_, kRoom).edits, "2026-01-02"));
    const Inspection inspection = run.inspect();
    QCOMPARE(inspection.result.quality.rig_calibrated, "2026-01-02 (laser)");
    verifyAccurate(run.truth, inspection);
  }

  void poorRoomsGiveNoNumber() {
    VERIFY_REFUSES(calibrateLidar(roomScans({}, 2), lidar_, kRoom), "only 2 places");
    VERIFY_REFUSES(calibrateLidar(roomScans({}), lidar_, {4.63, 3.1}), "Tape it again");
    VERIFY_REFUSES(calibrateLidar(roomScans({}), lidar_, {6, 5}), "Tape it again");
    // From the middle of a large square room, a scale and an offset look alike.
    BoxWorld square;
    square.addRoom({4, 4, 3});
    RecordedStream scans;
    scanFrom({{aboutVertical(0), {0, 0, 1}},
              {aboutVertical(0.4), {0, 0, 1}},
              {aboutVertical(0.8), {0, 0, 1}},
              {aboutVertical(1.2), {0, 0, 1}}},
             square, {}, scans);
    VERIFY_REFUSES(calibrateLidar(scans, lidar_, {4, 4}), "cannot tell the scale from the offset");
  }

  void oneWidthChecksTheScale() {
    const Calibration sound = checkLidarScale(roomScans({}, 1, 359 * kDegree), lidar_, kRoom.depth);
    QCOMPARE(sound.evidence.verdict, Verdict::kPass);
    VERIFY_MENTIONS(editedRig(builtinRigYaml(), sound.edits, "2026-01-02"), "scale_checked: 2026-01-02");
    const Calibration wrong = checkLidarScale(roomScans({1 / 1.008}, 1, 359 * kDegree), lidar_, kRoom.depth);
    QCOMPARE(wrong.evidence.verdict, Verdict::kFail);
    VERIFY_NEAR(wrong.evidence.figure("error_m"), 0.008 * kRoom.depth, 0.002);
    QVERIFY(wrong.edits.empty());
    VERIFY_REFUSES(checkLidarScale(roomScans({}, 1), lidar_, 2), "No two opposite walls");
  }

  void lidarsAreRegisteredToEachOther() {
    const Calibration calibration = calibrate({.kind = CalibrationKind::kLidarLidar,
                                               .input = recordThreeLidars("bent.plumb", 0.5),
                                               .rig = parseRigFile(kThreeLidarRig)});
    qInfo("%s", qPrintable(textOf(calibration.evidence.sentences)));
    for (const int i : {1, 2}) {
      const Pose error =
          truePose(i).inverse() * after(calibration, kThreeLidarRig).sensors[i].base_from_sensor;
      qInfo("error %.2f mm, %.4f degrees", 1e3 * error.translation.norm(),
            vectorFromRotation(error.rotation).norm() / kDegree);
      VERIFY_AT_MOST(error.translation.norm(), 0.001);
      VERIFY_AT_MOST(vectorFromRotation(error.rotation).norm(), 0.05 * kDegree);
    }
    VERIFY_REFUSES(calibrate({.kind = CalibrationKind::kLidarLidar,
                              .input = recordThreeLidars("upright.plumb", 0),
                              .rig = parseRigFile(kThreeLidarRig)}),
                   "leave the place of left open");
  }

  void markersGiveTheStart() {
    const RigProfile rig = parseRigProfile(kThreeLidarRig);
    const Pose base_from_camera{rotationFromVector({kPi, 0, 0}), {0.02, 0.01, 0.4}};
    const std::array markers{markerPicture(0), markerPicture(1), markerPicture(2)};
    const auto seen_from = [&](int lidar) {
      return (truePose(lidar) * Pose{Rotation::Identity(), {0, 0, 0.03}}).inverse() * base_from_camera;
    };
    const std::array marker_from_camera{seen_from(0), seen_from(1), seen_from(2)};
    const cv::Mat picture =
        render(Lens::from(*rig.sensors[4].calibration)->resized(1280, 960), [&](const Vector3& direction) {
          for (const int i : {0, 1, 2}) {
            const Vector2 hit =
                hitOnTarget(marker_from_camera.at(i), direction).value_or(Vector2(1, 1)) * 8 / kMarkerSize;
            if (hit.cwiseAbs().maxCoeff() < 5)
              return 1.0 * markers.at(i).at<std::uint8_t>(cvFloor(5 - hit.y()), cvFloor(5 + hit.x()));
          }
          return 200.0;
        });
    const std::vector<Pose> poses =
        placeByMarkers({{"markers", jpegImage({}, encodeJpeg(picture, 95))}}, rig.sensors[4],
                       {rig.sensors.data(), &rig.sensors[1], &rig.sensors[2]});
    for (const int i : {1, 2}) {
      VERIFY_AT_MOST((poses[i].translation - truePose(i).translation).norm(), 0.03);
      VERIFY_AT_MOST(poses[i].rotation.angularDistance(truePose(i).rotation), 3 * kDegree);
    }
  }

  void theTimeOffsetIsFound() {
    for (const double offset : {0.037, -0.12})
      VERIFY_NEAR(
          twist(offset, [](double t) { return 0.5 * std::sin(5 * t); }).evidence.figure("time_offset_s"),
          offset, 0.001);
    VERIFY_REFUSES(twist(0.037, [](double t) { return 0.3 * t; }), "too evenly");
  }

 private:
  static Pose truePose(int lidar) {
    const Pose nominal = parseRigProfile(kThreeLidarRig).sensors[lidar].base_from_sensor;
    return lidar == 0 ? nominal
                      : nominal * Pose{rotationFromVector(kDegree * Vector3(1.2, -lidar, 0.8)),
                                       {0.012, -0.008 * lidar, 0.015}};
  }

  Path recordThreeLidars(const char* name, double tilt) {
    Recording recording;
    for (int lidar = 0; const char* frame : {"top", "left", "right"}) {
      std::vector<Pose> poses = bendingPoses(tilt);
      for (Pose& pose : poses) pose = pose * truePose(lidar);
      scanFrom(poses, room(), {}, addStream(recording, StreamKind::kLidar, frame));
      ++lidar;
    }
    saveAsSession(recording, scratch_ / name);
    return scratch_ / name;
  }

  Calibration twist(double offset, const std::function<double(double)>& heading) {
    Random random(1);
    RecordedStream scans;
    RecordedStream samples;
    const BoxWorld world = room();
    const PlanarLidar lidar{.beams = 720,
                            .field = 359.5 * kDegree,
                            .turn = std::chrono::milliseconds(100),
                            .error = {.time_offset = fromSeconds(offset)}};
    for (int tick = 0; tick < 2000; ++tick) {
      const double t = tick / 100.0;
      const double rate = (heading(t + 1e-4) - heading(t - 1e-4)) / 2e-4 + 0.004 + random.normal(0.0012);
      samples.measurements.emplace_back(ImuSample{Time(fromSeconds(t)), {}, {0, 0, -rate}});
      if (tick % 10 == 0)
        scans.measurements.emplace_back(lidar.scan(
            world,
            [&](Time time) { return Pose{aboutVertical(heading(toSeconds(time - Time()))), {0.3, 0.2, 1}}; },
            Time(fromSeconds(t)), random));
    }
    return calibrateTimeOffset(scans, samples, lidar_, rotationFromVector({kPi, 0, 0}));
  }

  SensorProfile lidar_ = parseRigProfile(builtinRigYaml()).sensors[0];
  Scratch scratch_;
};

PLUMBLINE_TEST(LidarCalibrationTest)

}  // namespace plumbline

#include "lidar_calibration_test.moc"
