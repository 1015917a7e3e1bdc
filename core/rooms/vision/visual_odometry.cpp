#include "core/rooms/vision/visual_odometry.h"

#include "core/foundation/base/units.h"

namespace plumbline {
namespace {
constexpr std::size_t kFewestFeatures = 12;
}  // namespace

bool VisualOdometry::isKeyframe(const BodyState& now) const {
  const BodyState& newest = window_->newest();
  const double seconds = toSeconds(now.time - newest.time);
  const Pose moved = newest.world_from_body.inverse() * now.world_from_body;
  // The first few are all keyframes, since between keyframes the gyro's bias is taken as known.
  return keyframes_ < 4 || seconds > 0.45 || 10 * tracker_.features().size() < 7 * features_at_keyframe_ ||
         (seconds > 0.18 &&
          (moved.translation.norm() > 0.1 || vectorFromRotation(moved.rotation).norm() > 6 * kDegree));
}

VisualPose VisualOdometry::add(Time time, const cv::Mat& left, const std::function<cv::Mat()>& right) {
  if (!window_) {
    tracker_.follow(left, Rotation::Identity());
    tracker_.renew(right());
    last_ = {time, {imu_ == nullptr ? Rotation::Identity() : imu_->levelFromImu(time)}};
    window_.emplace(cameras_, imu_, last_, tracker_.features());
    features_at_keyframe_ = tracker_.features().size();
    return {last_.world_from_body, features_at_keyframe_ < kFewestFeatures, {}};
  }
  const BodyState expected = Preintegration(imu_, last_, time).predict(last_);
  const Rotation& body_from_camera = cameras_[0].body_from_camera.rotation;
  tracker_.follow(left, (expected.world_from_body.rotation * body_from_camera).conjugate() *
                            last_.world_from_body.rotation * body_from_camera);
  std::size_t followed = tracker_.features().size();

  const Preintegration since_keyframe(imu_, window_->newest(), time);
  BodyState now = window_->locate(since_keyframe, expected, tracker_.features());
  if (imu_ == nullptr && followed < kFewestFeatures) now = {time, last_.world_from_body};
  if (isKeyframe(now) || (features_at_keyframe_ < kFewestFeatures &&
                          time - window_->newest().time > std::chrono::milliseconds(150))) {
    tracker_.renew(right());
    const std::size_t before = tracker_.features().size();
    for (const std::int64_t outlier : window_->addKeyframe(since_keyframe, now, tracker_.features()))
      tracker_.drop(outlier);
    features_at_keyframe_ = tracker_.features().size();
    followed -= std::min(followed, before - features_at_keyframe_);
    now = window_->newest();
    ++keyframes_;
  }
  const Pose step = last_.world_from_body.inverse() * now.world_from_body;
  last_ = now;
  return {now.world_from_body, followed < kFewestFeatures, step};
}

void VisualOdometry::rescale(double factor) {
  const Vector3 pivot = window_->newest().world_from_body.translation;
  last_.world_from_body.translation = pivot + factor * (last_.world_from_body.translation - pivot);
  last_.velocity *= factor;
  window_->rescale(factor);
}

}  // namespace plumbline
