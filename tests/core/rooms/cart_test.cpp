#include "core/estimation/solvers/unscented.h"
#include "core/rooms/cart/loop_closing.h"
#include "core/rooms/plan/architecture.h"
#include "tests/support/check.h"
#include "tests/support/walks.h"

namespace plumbline {

class CartTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void thePapersSitesAreMappedWithinItsErrors_data() {
    QTest::addColumn<double>("limit");
    QTest::newRow("room") << 0.034;
    QTest::newRow("corridor") << 0.043;
  }

  void thePapersSitesAreMappedWithinItsErrors() {
    QFETCH(double, limit);
    WalkScenario scenario = walkThrough(*parseName<SiteKind>(QTest::currentDataTag()), "cart");
    scenario.lidar = {.beams = 541, .turn = std::chrono::milliseconds(50)};
    MappedWalk walk(scenario);
    for (const Method method : {Method::kBatch, Method::kBaseline}) {
      InspectionSettings settings;
      settings.method = method;
      walk.map("cart", settings);
      VERIFY_AT_MOST(walk.checkPointError(), limit);
      VERIFY_AT_LEAST(walk.room.result.map.line_match_rate.value(), 0.85);
      QVERIFY(walk.room.result.map.has_floor);
    }
  }

  void wallsAtOddAnglesKeepThemWithoutWheels() {
    WalkScenario scenario = levelLidarOnly(SiteKind::kRoom);
    scenario.aided = false;
    scenario.site = {};
    const std::vector<Vector2> corners{
        {0, 0}, {8, 0}, {8 + 6 * std::tan(2 * kDegree), 6}, {0, 6 + 8.2 * std::tan(7 * kDegree)}};
    for (std::size_t i = 0; i < 4; ++i) scenario.site.addWall(corners[i], corners[(i + 1) % 4]);
    scenario.site.route = {{2, 2}, {6, 2}, {6, 4}, {2, 4}};
    MappedWalk walk(scenario);
    walk.map("cart");
    VERIFY_AT_MOST(walk.worstPathError(), 0.02);
    const std::vector<MapWall> walls = structuralWalls(walk.room.result.map.walls);
    QCOMPARE(walls.size(), 4);
    for (const MapWall& wall : walls) {
      const Vector2 direction = (walk.worldFromMap().rotation * lifted(wall.direction())).head<2>();
      const auto& [from, to] = std::ranges::max(scenario.site.wall_lines, {}, [&](const auto& line) {
        return (line[1] - line[0]).normalized().dot(direction);
      });
      VERIFY_NEAR(wrappedAngle(angleOf(direction) - angleOf(to - from)), 0, 0.1 * kDegree);
    }
  }

  void theConstraintSquaresOnlyWhatNoiseExplains() {
    std::vector<ScanLine> lines{{{1, 0}, 0.001, 4, 0.003, 0.001},
                                {{0, 1}, kPi / 2 + 0.02, 0.5, 0.003, 0.01},
                                {{-1, 0}, kPi + 3 * kDegree, 3, 0.003, 0.002}};
    constrainToSquare(lines);
    // The weighted mean of 0.001 ± 0.001 and 0.02 ± 0.01.
    VERIFY_NEAR(lines[0].facing, 0.12 / 101, 1e-9);
    VERIFY_NEAR(lines[1].facing - lines[0].facing, kPi / 2, 1e-12);
    VERIFY_NEAR(lines[1].angle_sigma, 0.01 / std::sqrt(101), 1e-9);
    VERIFY_NEAR(lines[2].facing, kPi + 3 * kDegree, 1e-12);
  }

  void theUnscentedTransformKnowsTheMeanOfASquare() {
    const auto seen = unscented<2, 2>({3, 1}, Vector2(0.25, 4).asDiagonal(), [](const Vector2& x) {
      return Vector2(square(x[0]), 2 * x[1] - x[0]);
    });
    VERIFY_NEAR(seen.mean[0], 9.25, 1e-9);
    VERIFY_NEAR((seen.jacobian - Eigen::Matrix2d{{6, 0}, {-1, 2}}).norm(), 0, 1e-9);
  }

  void aLoopIsClosedAfterMetresOfDrift() {
    const MappedWalk walk(levelLidarOnly(SiteKind::kLoop));
    CartTracker tracker(walk.scenario.rig.sensors[0].base_from_sensor, {});
    for (const Measurement& scan : walk.recording.streams[0].measurements)
      tracker.add(makeSweep(std::get<LaserScan>(scan), {}, {}), std::nullopt);
    std::vector<Keyframe> keyframes = tracker.keyframes();
    for (std::size_t i = 1; i < keyframes.size(); ++i) {
      const PlanPose step = tracker.keyframes()[i - 1].tracked.inverse() * tracker.keyframes()[i].tracked;
      keyframes[i].tracked = keyframes[i - 1].tracked * step * PlanPose{Vector2::Zero(), 0.02 * kDegree};
    }
    const TrackedScan& last = tracker.scans().back();
    const Vector2 truth =
        PlanPose::of(walk.truth.front().pose.inverse() * poseAt(walk.truth, last.time)).place;
    VERIFY_AT_LEAST(((keyframes[last.keyframe].tracked * last.keyframe_from_base).place - truth).norm(), 1.5);
    const ClosedPath closed = closeLoops(keyframes);
    VERIFY_AT_MOST(((closed.map_from_keyframe[last.keyframe] * last.keyframe_from_base).place - truth).norm(),
                   0.05);
  }

  void aBareCorridorNeedsWheels() {
    WalkScenario scenario = levelLidarOnly(SiteKind::kRoom);
    scenario.site = {};
    scenario.site.world.addRoom({200, 2.4, 2.8});
    scenario.site.route = {{0, 0}, {5, 0}};
    MappedWalk walk(scenario);
    walk.map("cart");
    VERIFY_AT_MOST(walk.worstPathError(), 0.25);
    InspectionSettings settings;
    settings.streams[StreamKind::kOdometry] = kNoStream;
    walk.map("cart", settings);
    VERIFY_MENTIONS(walk.room.result.warnings, "did not fix the rig's place");
    settings.method = Method::kBaseline;
    VERIFY_REFUSES(walk.map("cart", settings), "needs wheel odometry");
  }

 private:
  static WalkScenario levelLidarOnly(SiteKind site) {
    WalkScenario scenario = walkThrough(site, "cart");
    scenario.lidar = {.beams = 361, .turn = std::chrono::milliseconds(100)};
    std::erase_if(scenario.rig.sensors, [](const SensorProfile& sensor) {
      return sensor.frame == "left" || sensor.frame == "right";
    });
    return scenario;
  }
};

PLUMBLINE_TEST(CartTest)

}  // namespace plumbline

#include "cart_test.moc"
