#include "core/rooms/vision/sliding_window.h"

#include "tests/support/check.h"
#include "tests/support/jacobians.h"

namespace plumbline {
namespace {

/// Two cameras 0.15 m apart weave past sixty corners, which are 3 to 5 m ahead.
struct StereoScene {
  static constexpr double kFocal = 400;

  explicit StereoScene(double pixel_noise) : noise(pixel_noise / kFocal) {
    const CameraInfo info{.time = {},
                          .width = 640,
                          .height = 480,
                          .distortion_model = "plumb_bob",
                          .distortion = {0, 0, 0, 0, 0},
                          .intrinsics = {kFocal, 0, 320, 0, kFocal, 240, 0, 0, 1}};
    const Lens lens = Lens::from(info).value();
    cameras = {{lens, {}}, {lens, {Rotation::Identity(), {0.15, 0, 0}}}};
    for (int i = 0; i < 60; ++i)
      corners.emplace_back(Vector3(0.5, 0, 4) + anyVector(random).cwiseProduct(Vector3(2, 1.5, 1)));
  }

  static BodyState stateAt(double frame) {
    return {Time(fromSeconds(0.3 * frame)),
            {rotationFromVector({0, 0.1 * std::sin(0.3 * frame), 0.01 * frame}),
             {0.04 * frame, 0.2 * std::sin(0.2 * frame), 0}}};
  }

  std::vector<Feature> featuresAt(double frame) {
    const auto seen = [&](const Vector3& corner, int camera) -> Vector3 {
      const Vector3 ray =
          (stateAt(frame).world_from_body * cameras[camera].body_from_camera).inverse() * corner;
      return (ray.normalized() + Vector3(random.normal(noise), random.normal(noise), 0)).normalized();
    };
    std::vector<Feature> features;
    for (const Vector3& corner : corners)
      features.push_back({std::ssize(features), seen(corner, 0), seen(corner, 1)});
    return features;
  }

  /// The window is told only the time.
  static SlidingWindow::Adjustment advance(SlidingWindow& window, int frame,
                                           const std::vector<Feature>& features) {
    const Preintegration motion(nullptr, window.newest(), stateAt(frame).time);
    return window.addKeyframe(
        motion, window.locate(motion, motion.predict(window.newest()), features).value(), features);
  }

  double noise;
  Random random{1};
  std::vector<VideoCamera> cameras;
  std::vector<Vector3> corners;
};

}  // namespace

class SlidingWindowTest : public QObject {
  Q_OBJECT
 private Q_SLOTS:
  void aStereoPairKeepsItsPathAsKeyframesLeave_data() {
    QTest::addColumn<double>("pixel_sigma");
    QTest::addColumn<double>("share_of_distance");
    QTest::newRow("exact corners") << 0.0 << 0.002;
    QTest::newRow("noisy corners") << 0.2 << 0.02;
  }

  void aStereoPairKeepsItsPathAsKeyframesLeave() {
    QFETCH(double, pixel_sigma);
    QFETCH(double, share_of_distance);
    StereoScene scene(pixel_sigma);
    SlidingWindow window(scene.cameras, false, scene.stateAt(0), scene.featuresAt(0));
    for (int frame = 1; frame <= 30; ++frame) {
      const auto [convergence, outliers] = scene.advance(window, frame, scene.featuresAt(frame));
      QVERIFY(convergence != Convergence::kFailed);
      QVERIFY(outliers.empty());
    }
    const Pose error = scene.stateAt(30).world_from_body.inverse() * window.newest().world_from_body;
    const Vector3 moved =
        scene.stateAt(30).world_from_body.translation - scene.stateAt(0).world_from_body.translation;
    VERIFY_AT_MOST(error.translation.norm(), share_of_distance * moved.norm());
    // A turn passes for a shift of the corners, which are 4 m away.
    VERIFY_AT_MOST(4 * vectorFromRotation(error.rotation).norm(), share_of_distance * moved.norm());
  }

  void cornersAndAFrameBetweenKeyframesArePlaced() {
    StereoScene scene(0);
    SlidingWindow window(scene.cameras, false, scene.stateAt(0), scene.featuresAt(0));
    for (int frame = 1; frame <= 5; ++frame) scene.advance(window, frame, scene.featuresAt(frame));
    const std::vector<Vector3> points = window.points();
    QCOMPARE(points.size(), scene.corners.size());
    for (std::size_t i = 0; i < points.size(); ++i)
      VERIFY_AT_MOST((points[i] - scene.corners[i]).norm(), 0.002);

    const BodyState truth = scene.stateAt(5.5);
    const Preintegration motion(nullptr, window.newest(), truth.time);
    const BodyState found =
        window.locate(motion, motion.predict(window.newest()), scene.featuresAt(5.5)).value();
    VERIFY_AT_MOST((found.world_from_body.translation - truth.world_from_body.translation).norm(), 0.002);
  }

  void aCornerThatSlipsIsNamed() {
    StereoScene scene(0.2);
    SlidingWindow window(scene.cameras, false, scene.stateAt(0), scene.featuresAt(0));
    std::vector<Feature> features = scene.featuresAt(1);
    features[17].left = rotationFromVector({0.05, 0, 0}) * features[17].left;
    QCOMPARE(scene.advance(window, 1, features).outliers, std::vector<std::int64_t>{17});
  }

  void aFailureIsNotTakenForConvergence() {
    StereoScene scene(0);
    SlidingWindow window(scene.cameras, false, scene.stateAt(0), scene.featuresAt(0));
    std::vector<Feature> features = scene.featuresAt(1);
    features[3].left.x() = NAN;
    const Preintegration motion(nullptr, window.newest(), scene.stateAt(1).time);
    QVERIFY(!window.locate(motion, scene.stateAt(1), features));
    const auto [convergence, outliers] = window.addKeyframe(motion, scene.stateAt(1), features);
    QCOMPARE(convergence, Convergence::kFailed);
    QVERIFY(std::ranges::count(outliers, 3) == 1);
    QVERIFY(window.newest().world_from_body.isValid());
  }
};

PLUMBLINE_TEST(SlidingWindowTest)

}  // namespace plumbline

#include "sliding_window_test.moc"
