#include "core/accuracy/evaluation/mounting_study.h"
#include "core/accuracy/evaluation/plan_comparison.h"
#include "core/foundation/sensors/rig_streams.h"
#include "tests/support/check.h"
#include "tests/support/walks.h"
#include "tests/support/workspace.h"

namespace plumbline {

class BackpackTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void aFloorIsMappedByARigThatIsOutOfTrue() {
    WalkScenario scenario = walkThrough(SiteKind::kFloor, "backpack", 2);
    scenario.aided = false;
    std::vector<SensorProfile>& lidars = scenario.rig.sensors;
    lidars[0].lidar = {1, 0.02, 1.003};
    lidars[1].lidar = {1.005, -0.015, 1};
    lidars[1].base_from_sensor.translation.y() -= 0.015;
    lidars[2].base_from_sensor.rotation = aboutVertical(0.6 * kDegree) * lidars[2].base_from_sensor.rotation;
    MappedWalk walk(scenario);
    walk.map("backpack");
    const SpaceMap& map = walk.room.result.map;
    VERIFY_AT_MOST(map.residual_rms, 0.013);
    VERIFY_AT_LEAST(map.share_on_planes, 0.7);
    VERIFY_AT_MOST(map.perpendicular.value().rms + map.parallel.value().rms, 0.3 * kDegree);
    QCOMPARE(map.thicknesses.size(), 1);
    VERIFY_AT_LEAST(map.thicknesses[0].walls, 6);
    VERIFY_NEAR(map.thicknesses[0].mean, Site::kWallThickness, 0.003);
    VERIFY_AT_MOST(walk.worstPathError(), 0.02);
    VERIFY_NEAR(walk.worldFromMap().translation.z(), 0, 0.01);
    QVERIFY(walk.room.result.warnings.empty());

    VERIFY_NEAR(changeOf(map, "top", LidarTerm::kRangeOffset).value().value, 0.02, 0.002);
    VERIFY_NEAR(changeOf(map, "top", LidarTerm::kAngleScale).value().value, 0.003, 0.0005);
    VERIFY_NEAR(changeOf(map, "left", LidarTerm::kRangeScale).value().value, 0.005, 0.0005);
    VERIFY_NEAR(changeOf(map, "left", LidarTerm::kShiftY).value().value, -0.015, 0.002);
    VERIFY_NEAR(changeOf(map, "right", LidarTerm::kTurnZ).value().value, 0.6 * kDegree, 0.05 * kDegree);
    // The top lidar sees only walls, so nothing shows how high above the others it sits.
    QVERIFY(!changeOf(map, "left", LidarTerm::kShiftZ) || !changeOf(map, "right", LidarTerm::kShiftZ));

    verifyAgainstDrawing(map, scenario.site);
  }

  void anImuBridgesBlindness() {
    WalkScenario scenario = shortWalk();
    MappedWalk walk(scenario);
    for (RecordedStream& stream : walk.recording.streams) {
      const Time blind = walk.truth.front().time + std::chrono::seconds(3);
      std::erase_if(stream.measurements, [&](const Measurement& sample) {
        return stream.info.kind == StreamKind::kLidar && timeOf(sample) > blind &&
               timeOf(sample) < blind + std::chrono::milliseconds(700);
      });
    }
    walk.map("backpack");
    VERIFY_AT_MOST(walk.worstPathError(), 0.02);
  }

  void theRecordingsTransformsSelectTheEstimator() {
    WalkScenario scenario = shortWalk();
    for (SensorProfile& sensor : scenario.rig.sensors) sensor.frame += "_link";
    MappedWalk walk(scenario);
    walk.map("shaft-scanner");
    VERIFY_MENTIONS(walk.room.result.warnings, "left_link was not used");
    walk.recording.add(walk.recording.addStream({"tf", StreamKind::kTransforms, "", ""}),
                       transformsOf(scenario.rig, {}));
    walk.map("shaft-scanner");
    QVERIFY(walk.room.result.map.rig == RigKind::kBackpack);
    VERIFY_AT_MOST(walk.worstPathError(), 0.02);
  }

  void aCorridorWithoutEndsIsNotTrusted() {
    WalkScenario scenario = shortWalk();
    scenario.aided = false;
    scenario.site = {};
    scenario.site.world.addRoom({200, 2.4, 2.8});
    scenario.site.route = {{0, 0}, {3, 0}};
    MappedWalk walk(scenario);
    walk.map("backpack");
    VERIFY_MENTIONS(walk.room.result.warnings, "did not fix the rig's place");
  }

  void theStudyPrefersSlantedLidarsToLevelOnes() {
    const std::vector<MountingScore> scores = studyMountings(parseMountings("5:88,30:30").value(), 1);
    QCOMPARE(nameOf(scores.front().mounting), "30:30");
    VERIFY_BETWEEN(scores.front().coverage, scores.back().coverage + 0.2, 1);
    VERIFY_AT_MOST(scores.front().path_rms.value(), 0.005);
    QCOMPARE(publishedMountings().size(), 11);
    for (const char* wrong : {"", "30", "30:x", "30:30/20", "30:200"}) QVERIFY(!parseMountings(wrong));
  }

 private:
  static WalkScenario shortWalk() {
    WalkScenario scenario = walkThrough(SiteKind::kFloor, "backpack");
    scenario.site.route.resize(3);
    return scenario;
  }

  static std::optional<Measured> changeOf(const SpaceMap& map, const std::string& lidar, LidarTerm term) {
    return std::ranges::find_if(
               map.lidar_changes,
               [&](const LidarChange& found) { return found.lidar == lidar && found.term == term; })
        ->change;
  }

  static void verifyAgainstDrawing(const SpaceMap& map, const Site& site) {
    const Scratch scratch;
    DxfLines drawing = readDxfLines(scratch.write("site.dxf", drawingOf(site)));
    const Evaluation same = evaluateAgainstPlan(map.walls, drawing);
    VERIFY_AT_LEAST(same.figure("walls_paired"), 18);
    VERIFY_AT_MOST(same.figure("angle_rms_rad"), 0.1 * kDegree);
    VERIFY_AT_MOST(same.figure("distance_rms_m"), 0.005);

    // In centimetres that it does not declare, far from its origin, turned, and drawn 0.5 % too large.
    drawing.metres_per_unit = 0;
    for (PlanLine& line : drawing.lines) {
      for (Vector2& end : line) end = PlanPose{{4e5, -2e5}, 2.2} * Vector2(0.1005 * end);
    }
    const Evaluation stretched = evaluateAgainstPlan(map.walls, drawing);
    QCOMPARE(stretched.figure("metres_per_unit"), 0.01);
    const ChartSeries& errors = stretched.other_charts.at(1).series.at(0);
    VERIFY_NEAR(mean(errors.y) / mean(errors.x), -0.005, 0.0005);
    VERIFY_REFUSES(evaluateAgainstPlan(map.walls, readDxfLines(scratch.write(
                                                      "other.dxf", drawingOf(makeSite(SiteKind::kLoop, 1))))),
                   "fits nowhere");
  }
};

PLUMBLINE_TEST(BackpackTest)

}  // namespace plumbline

#include "backpack_test.moc"
