#include "core/engine/pipelines/space_mapping.h"
#include "core/engine/pipelines/visual_path.h"
#include "core/estimation/inertial/preintegration.h"
#include "tests/support/accuracy.h"
#include "tests/support/walks.h"

namespace plumbline {

class VisualOdometryTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void aBoomIsFollowedFromItsPictures_data() {
    QTest::addColumn<int>("unused");
    for (const char* motion : {"jerk", "free-motion", "large-turns"}) QTest::newRow(motion) << 0;
  }

  void aBoomIsFollowedFromItsPictures() {
    WalkScenario scenario = walkThrough(*parseName<SiteKind>(QTest::currentDataTag()), "boom");
    setVideo(scenario.rig, 320, 15);
    scenario.lidar.beams = 361;
    MappedWalk walk(scenario);
    walk.map("boom");
    VERIFY_AT_MOST(walk.poseErrors().first, 0.03);
    VERIFY_AT_MOST(walk.poseErrors().second, kDegree);
    VERIFY_AT_LEAST(walk.shareOnSurfaces(0.1), 0.9);
    QCOMPARE(walk.room.result.map.camera->lost_frames, 0);
    VERIFY_NEAR(walk.scaleFoundFrom(1.3), 1, 0.02);
  }

  void theFilterHandsItsScaleBackToTheOdometry() {
    WalkScenario scenario = walkThrough(SiteKind::kFreeMotion, "boom");
    setVideo(scenario.rig, 320, 10);
    scenario.lidar.beams = 31;
    // With an accelerometer that counts for nothing, the odometry keeps the scale of its first guess.
    scenario.rig.sensors.at(1).noise.accel_density = 1;
    const MappedWalk walk(scenario);
    const auto scale_error = [&](bool fed_back) {
      const Trajectory path = walk.boomOdometry(fed_back).world_from_camera;
      const Trajectory truth = carried(walk.truth, {}, scenario.rig.sensors.at(2).base_from_sensor);
      const auto moved = [&](const Trajectory& along) {
        return (poseAt(along, path.at(90).time).translation - poseAt(along, path.at(70).time).translation)
            .norm();
      };
      return std::abs(moved(path) / moved(truth) - 1);
    };
    VERIFY_AT_MOST(scale_error(true), scale_error(false) / 2);
  }

  void importedPosesGiveScaleAndMountingAndSweepsTakeOutTheirDrift() {
    WalkScenario scenario = walkThrough(SiteKind::kFreeMotion, "boom");
    scenario.lidar.beams = 361;
    SensorProfile& camera = scenario.rig.sensors.at(2);
    camera.rate_hz = 0;
    MappedWalk walk(scenario);
    const Pose base_from_camera = camera.base_from_sensor * Pose{rotationFromVector({1.5 * kDegree, 0, 0})};
    const StreamId poses = walk.recording.addStream({"poses", StreamKind::kOdometry, "camera", ""});
    for (std::size_t i = 0; i < walk.truth.size(); i += 10) {
      const double seconds = toSeconds(walk.truth[i].time - kWalkStart);
      Pose pose = Pose{aboutVertical(0.05 * kDegree * seconds), {0.006 * seconds, 0, 0}} *
                  walk.truth[i].pose * base_from_camera;
      pose.translation /= 1.3;
      walk.recording.add(poses, OdometrySample{walk.truth[i].time, pose});
    }
    InspectionSettings baseline;
    baseline.method = Method::kBaseline;
    walk.map("boom", baseline);
    const double drifting = walk.poseErrors().first;
    walk.map("boom");
    const CameraFigures& figures = walk.room.result.map.camera.value();
    VERIFY_NEAR(figures.scale->value, 1.3, 0.026);
    VERIFY_NEAR(figures.camera_turn->value, 1.5 * kDegree, 0.5 * kDegree);
    VERIFY_AT_MOST(walk.poseErrors().first, 0.6 * drifting);
  }

  void aStereoCameraWalksAndSaysWhenItIsDark() {
    WalkScenario scenario = walkThrough(SiteKind::kFloor, "stereo");
    scenario.site.route.resize(3);
    setVideo(scenario.rig, 320, 15);
    scenario.dark = {kWalkStart + std::chrono::seconds(5), kWalkStart + std::chrono::milliseconds(5700)};
    MappedWalk walk(scenario);
    walk.map("stereo");
    VERIFY_AT_MOST(walk.poseErrors().first, 0.05);
    VERIFY_BETWEEN(walk.room.result.map.camera->lost_frames, 10, 18);
    VERIFY_MENTIONS(walk.room.result.warnings, "first at 5.");

    // With no IMU, up to the dark.
    for (RecordedStream& stream : walk.recording.streams)
      std::erase_if(stream.measurements,
                    [&](const Measurement& sample) { return timeOf(sample) >= scenario.dark.first; });
    InspectionSettings settings;
    settings.streams[StreamKind::kImu] = kNoStream;
    walk.map("stereo", settings);
    VERIFY_AT_MOST(walk.worstPathError(), 0.1);
    walk.recording.streams.pop_back();
    VERIFY_REFUSES(walk.map("stereo", settings), "cannot tell the scale");
  }

  void blankWallsAreRefused() {
    WalkScenario scenario = walkThrough(SiteKind::kFloor, "stereo");
    scenario.site.route = {{1, 1}, {1.5, 1}};
    scenario.site.grain = 100;
    setVideo(scenario.rig, 320, 10);
    MappedWalk walk(scenario);
    VERIFY_REFUSES(walk.map("stereo"), "lost throughout");
  }

  void preintegrationFollowsACircleAndAChangeOfBias() {
    // 2 m/s round a circle of 4 m, seen by a gyro that reads 0.01 rad/s too much.
    ImuLog imu;
    for (int i = 0; i <= 200; ++i)
      imu.samples.push_back({Time(i * std::chrono::milliseconds(5)), {}, {0, 0, 0.51}, {0, 1, kGravity}});
    BodyState start{{}, {}, {2, 0, 0}};
    const Preintegration second(&imu, start, Time(std::chrono::seconds(1)));
    start.gyro_bias.z() = 0.01;
    const BodyState end = second.predict(start);
    VERIFY_NEAR((end.world_from_body.translation - 4 * Vector3(std::sin(0.5), 1 - std::cos(0.5), 0)).norm(),
                0, 1e-4);
    VERIFY_NEAR(end.world_from_body.rotation.angularDistance(aboutVertical(0.5)), 0, 1e-6);
  }

  void inAShaftItGivesHeightAndLeavesThePlumbLineAlone() {
    Scenario scenario = makeScenario(Preset::kNewBuild, 1, 9);
    scenario.sensors.rig = "shaft-stereo";
    SimulatedRun run(scenario);
    const Inspection without = run.inspect();
    InspectionSettings settings;
    settings.rig = builtinRigFiles().at("shaft-stereo");
    Warnings warnings;
    addVisualHeight(run.recording, FrameStore::of(run.recording), settings, warnings);
    QVERIFY(warnings.empty());
    const Inspection with = run.inspect();
    QVERIFY(with.result.datum == Datum::kPlumb);
    for (const Wall wall : kWalls)
      VERIFY_NEAR(with.result.wall(wall).lean->value, without.result.wall(wall).lean->value, 5e-5);

    std::erase_if(run.recording.streams,
                  [](const RecordedStream& stream) { return stream.info.kind == StreamKind::kRangefinder; });
    const auto descent = [](const Trajectory& path) {
      return path.front().pose.translation.z() - path.back().pose.translation.z();
    };
    VERIFY_NEAR(descent(run.inspect().shaft_from_base) / descent(run.truth.shaft_from_base), 1, 0.01);
  }
};

PLUMBLINE_TEST(VisualOdometryTest)

}  // namespace plumbline

#include "visual_odometry_test.moc"
