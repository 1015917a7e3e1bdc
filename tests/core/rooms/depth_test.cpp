#include "core/engine/pipelines/space_mapping.h"
#include "core/estimation/registration/surface_matcher.h"
#include "core/formats/picture_codec.h"
#include "core/rooms/depth/depth_filters.h"
#include "core/simulation/camera_model.h"
#include "tests/support/check.h"
#include "tests/support/walks.h"

namespace plumbline {

class DepthTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void aMineGalleryIsFollowedToItsEnd() {
    WalkScenario scenario = walkThrough(SiteKind::kMine, "depth");
    setVideo(scenario.rig, 176, 5);
    MappedWalk walk(scenario);
    walk.map("depth");
    VERIFY_AT_MOST(walk.endError(), 0.15);
    VERIFY_NEAR(walk.room.result.map.path_length, 8.7, 0.6);
    QCOMPARE(walk.room.result.map.camera->lost_frames, 0);
  }

  void aSmoothGalleryIsLeftToTheImu() {
    WalkScenario scenario = walkThrough(SiteKind::kMine, "depth");
    setVideo(scenario.rig, 176, 10);
    scenario.site.route = {{0, 0}, {0.6, 0}};
    scenario.site.rock = galleryAlong({{-20, 0}, {20, 0}}, 0);
    MappedWalk walk(scenario);
    walk.map("depth");
    const RoomResult& result = walk.room.result;
    VERIFY_AT_LEAST(result.map.camera->free_frames, result.quality.scans - 2);
    VERIFY_MENTIONS(result.warnings, "only the IMU measured it");
    InspectionSettings settings;
    settings.method = Method::kBaseline;
    walk.map("depth", settings);
    VERIFY_MENTIONS(walk.room.result.warnings, "did not fix the rig's place");
  }

  void bothMetricsFindAKnownMotion() {
    constexpr double kSpacing = 0.04;
    const Pose moved{rotationFromVector({0.02, -0.03, 0.01}), {0.04, -0.02, 0.05}};
    const SurfaceMatcher matcher(thinnedToCubes(pointsSeen(roomCorner, looking_), kSpacing), kSpacing);
    const std::vector<Vector3> source = thinnedToCubes(pointsSeen(roomCorner, looking_ * moved), kSpacing);
    // Pairs of points cannot settle much finer than the points lie apart. Pairs with planes can.
    for (const auto& [metric, limit] :
         {std::pair(IcpMetric::kPointToPlane, kSpacing / 10), {IcpMetric::kPointToPoint, kSpacing}}) {
      const SurfaceMatch match = matcher.match(source, {}, metric, 0.25);
      std::vector<double> misplaced;
      misplaced.reserve(source.size());
      for (const Vector3& point : source)
        misplaced.push_back((match.target_from_source * point - moved * point).norm());
      VERIFY_AT_MOST(rootMeanSquare(misplaced), limit);
      QCOMPARE(match.free_directions, 0);
    }
  }

  void aFlatWallFixesThreeDirectionsAndKeepsTheGuessInTheRest() {
    const RayCaster wall = [](const Vector3& origin, const Vector3& direction) {
      return (2 - origin.x()) / direction.x();
    };
    const SurfaceMatcher matcher(thinnedToCubes(pointsSeen(wall, looking_), 0.03), 0.03);
    const Pose guess{Rotation::Identity(), {0.05, -0.03, 0}};
    const SurfaceMatch match = matcher.match(
        thinnedToCubes(pointsSeen(wall, looking_ * Pose{Rotation::Identity(), {0, 0, 0.06}}), 0.03), guess,
        IcpMetric::kPointToPlane, 0.25);
    QCOMPARE(match.free_directions, 3);
    VERIFY_AT_MOST((match.target_from_source.translation - Vector3(0.05, -0.03, 0.06)).norm(), 0.003);
    VERIFY_AT_MOST(match.information(0, 0), 1e-3 * match.information(2, 2));
  }

  void theFiltersLeaveOnlyTrueSurfaces() {
    // Three upright strips: at 1.5 m, at 3 m, and at 6 m, which is beyond the camera's range.
    const RayCaster strips = [](const Vector3& /*origin*/, const Vector3& direction) {
      return (direction.y() > 0.1 ? 1.5 : direction.y() > -0.15 ? 3 : 6) / direction.x();
    };
    const std::vector<Vector3> points = pointsSeen(strips, looking_);
    const auto count_near = [&](double depth) {
      return std::ranges::count_if(points,
                                   [&](const Vector3& point) { return std::abs(point.z() - depth) < 0.1; });
    };
    VERIFY_BETWEEN(count_near(1.5), 7000, 9000);
    VERIFY_BETWEEN(count_near(3), 6000, 8000);
    VERIFY_AT_MOST(std::ssize(points) - count_near(1.5) - count_near(3), 10);
    for (const Vector3& point : points) VERIFY_AT_MOST(std::abs(point.y() / point.z()), 69.0 / 220);
  }

  void pointCloudFramesAreFollowedToo() {
    Recording recording;
    const StreamId stream = recording.addStream(
        {"/points", StreamKind::kPoints, "depth_optical_frame", "sensor_msgs/PointCloud2"});
    for (int i = 0; i <= 10; ++i) {
      PointBlock block;
      block.time = Time(i * std::chrono::milliseconds(100));
      for (const Vector3& point :
           pointsSeen(roomCorner, looking_ * Pose{Rotation::Identity(), {0, 0, 0.03 * i}}))
        block.offsets.push_back(
            {static_cast<float>(point.x()), static_cast<float>(point.y()), static_cast<float>(point.z())});
      recording.add(stream, block);
    }
    const Trajectory path = mapRecording(recording, {}).map_from_base;
    VERIFY_AT_MOST(((path.front().pose.inverse() * path.back().pose).translation - Vector3(0, 0, 0.3)).norm(),
                   0.01);
  }

 private:
  /// Two walls that meet 2.5 m ahead, and a floor.
  static double roomCorner(const Vector3& origin, const Vector3& direction) {
    double nearest = 1e9;
    for (const auto& [outward, offset] :
         {std::pair(Vector3(1, 1, 0), 2.5), {Vector3(1, -1, 0), 2.5}, {Vector3(0, 0, -1), -0.7}}) {
      if (outward.dot(direction) > 0)
        nearest = std::min(nearest, (offset - outward.dot(origin)) / outward.dot(direction));
    }
    return nearest;
  }

  std::vector<Vector3> pointsSeen(const RayCaster& scene, const Pose& world_from_camera) {
    const auto [depth, amplitude] = camera_.timeOfFlight(scene, {{}, world_from_camera}, random_);
    return DepthFilter(*Lens::from(lens_)).pointsOf(decodeValues(depth), decodeValues(amplitude));
  }

  CameraInfo lens_ = *parseRigProfile(builtinRigs().at("depth")).find(StreamKind::kImage)->calibration;
  FrameModel camera_{lens_};
  Pose looking_{Rotation(0.5, -0.5, 0.5, -0.5), {0, 0, 1}};
  Random random_{1};
};

PLUMBLINE_TEST(DepthTest)

}  // namespace plumbline

#include "core/estimation/point_clouds/thinning.h"
#include "depth_test.moc"
