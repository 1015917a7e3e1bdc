#include "core/rooms/vision/visual_odometry.h"

#include "core/foundation/base/units.h"

namespace plumbline {
namespace {
constexpr std::size_t kFewestFeatures = 12;

struct KeyframeOptions {
  std::size_t first_frames =
      4;  ///< are all keyframes, since between keyframes the gyro's bias is taken as known
  double longest_seconds = 0.45;
  double least_kept_share = 0.7;   ///< of the last one's features
  double shortest_seconds = 0.18;  ///< before motion alone makes one
  double distance_m = 0.1;
  double turn = 6 * kDegree;
  Duration retry_when_lost = std::chrono::milliseconds(150);
};
constexpr KeyframeOptions kKeyframes;

}  // namespace

bool VisualOdometry::isKeyframe(const BodyState& now) const {
  const BodyState& newest = window_->newest();
  const double seconds = toSeconds(now.time - newest.time);
  const Pose moved = newest.world_from_body.inverse() * now.world_from_body;
  const bool has_thinned = static_cast<double>(tracker_.features().size()) <
                           kKeyframes.least_kept_share * static_cast<double>(features_at_keyframe_);
  const bool has_moved = moved.translation.norm() > kKeyframes.distance_m ||
                         vectorFromRotation(moved.rotation).norm() > kKeyframes.turn;
  const bool is_retry =
      features_at_keyframe_ < kFewestFeatures && now.time - newest.time > kKeyframes.retry_when_lost;
  return keyframes_ < kKeyframes.first_frames || seconds > kKeyframes.longest_seconds || has_thinned ||
         is_retry || (has_moved && seconds > kKeyframes.shortest_seconds);
}

VisualPose VisualOdometry::add(Time time, const cv::Mat& left, const std::function<cv::Mat()>& right) {
  if (!window_) {
    tracker_.follow(left, Rotation::Identity());
    tracker_.renew(right());
    last_ = {time, {imu_ == nullptr ? Rotation::Identity() : imu_->levelFromImu(time)}};
    window_.emplace(cameras_, imu_ != nullptr, last_, tracker_.features());
    features_at_keyframe_ = tracker_.features().size();
    return {last_.world_from_body, features_at_keyframe_ < kFewestFeatures, {}};
  }
  const BodyState expected = Preintegration(imu_, last_, time).predict(last_);
  const Rotation& body_from_camera = cameras_[0].body_from_camera.rotation;
  tracker_.follow(left, (expected.world_from_body.rotation * body_from_camera).conjugate() *
                            last_.world_from_body.rotation * body_from_camera);
  std::size_t followed = tracker_.features().size();

  const Preintegration since_keyframe(imu_, window_->newest(), time);
  const std::optional<BodyState> located = window_->locate(since_keyframe, expected, tracker_.features());
  BodyState now = located.value_or(expected);
  bool failed = !located;
  if (imu_ == nullptr && followed < kFewestFeatures) now = {time, last_.world_from_body};
  if (isKeyframe(now)) {
    tracker_.renew(right());
    const std::size_t before = tracker_.features().size();
    const auto [convergence, outliers] = window_->addKeyframe(since_keyframe, now, tracker_.features());
    failed = convergence == Convergence::kFailed;
    for (const std::int64_t outlier : outliers) tracker_.drop(outlier);
    features_at_keyframe_ = tracker_.features().size();
    followed -= std::min(followed, before - features_at_keyframe_);
    now = window_->newest();
    ++keyframes_;
  }
  const Pose step = last_.world_from_body.inverse() * now.world_from_body;
  last_ = now;
  return {now.world_from_body, failed || followed < kFewestFeatures, step};
}

void VisualOdometry::rescale(double factor) {
  last_.stretchAbout(window_->newest().world_from_body.translation, factor);
  window_->rescale(factor);
}

}  // namespace plumbline
