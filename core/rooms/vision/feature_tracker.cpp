#include "core/rooms/vision/feature_tracker.h"

#include <opencv2/imgproc.hpp>
#include <opencv2/video/tracking.hpp>

#include <algorithm>

namespace plumbline {
namespace {
/// Lengths are in pixels unless named otherwise.
struct FeatureOptions {
  int most = 150;
  int fewest_added = 15;
  int across_picture = 26;  ///< sets their spacing
  int border = 8;
  int corner_window = 5;
  double least_corner_quality = 0.01;  ///< as a share of the best
  int contrast_radius = 3;
  double least_contrast = 2.5;  ///< in grey levels, RMS
  float share_of_widest_angle = 0.97F;
  float widest_angle = 1.4F;  ///< from the axis, in radians

  int pyramid_levels = 3;
  int flow_window = 15;
  int flow_iterations = 20;
  double settled_flow = 0.01;
  float flow_border = 5;
  double greatest_round_trip = 0.4;

  double guessed_depth_m = 3;
  double greatest_epipolar_error = 1.5;
};
constexpr FeatureOptions kFeatures;

std::vector<cv::Mat> pyramidOf(const cv::Mat& picture) {
  std::vector<cv::Mat> pyramid;
  cv::buildOpticalFlowPyramid(picture, pyramid, {kFeatures.flow_window, kFeatures.flow_window},
                              kFeatures.pyramid_levels, true, cv::BORDER_REFLECT_101, cv::BORDER_CONSTANT,
                              false);
  return pyramid;
}

/// `found` holds guesses at first. A corner counts only if the flow leads back to where it started.
std::vector<bool> flowBetween(const std::vector<cv::Mat>& from, const std::vector<cv::Mat>& to,
                              const std::vector<cv::Point2f>& pixels, std::vector<cv::Point2f>& found) {
  std::vector<bool> good(pixels.size());
  if (pixels.empty()) return good;
  const cv::TermCriteria until(cv::TermCriteria::COUNT | cv::TermCriteria::EPS, kFeatures.flow_iterations,
                               kFeatures.settled_flow);
  std::vector<std::uint8_t> forth;
  std::vector<std::uint8_t> back;
  std::vector<float> differences;
  std::vector<cv::Point2f> returned = pixels;
  cv::calcOpticalFlowPyrLK(from, to, pixels, found, forth, differences,
                           {kFeatures.flow_window, kFeatures.flow_window}, kFeatures.pyramid_levels, until,
                           cv::OPTFLOW_USE_INITIAL_FLOW);
  cv::calcOpticalFlowPyrLK(to, from, found, returned, back, cv::noArray(),
                           {kFeatures.flow_window, kFeatures.flow_window}, 1, until,
                           cv::OPTFLOW_USE_INITIAL_FLOW);
  const cv::Rect2f inside(cv::Point2f(kFeatures.flow_border, kFeatures.flow_border),
                          cv::Point2f(static_cast<float>(to[0].cols - 1) - kFeatures.flow_border,
                                      static_cast<float>(to[0].rows - 1) - kFeatures.flow_border));
  for (std::size_t i = 0; i < pixels.size(); ++i)
    good[i] = forth[i] != 0 && back[i] != 0 && inside.contains(found[i]) &&
              cv::norm(returned[i] - pixels[i]) < kFeatures.greatest_round_trip;
  return good;
}

cv::Point2f guessIn(const Lens& lens, const Vector3& direction, const cv::Point2f& otherwise) {
  const std::optional<Eigen::Vector2f> pixel = lens.pixelOf(direction.cast<float>());
  return pixel ? cv::Point2f(pixel->x(), pixel->y()) : otherwise;
}

/// Sensor noise has corners too, but they vanish when the picture is smoothed.
bool hasContrast(const cv::Mat& half_size, const cv::Point2f& pixel) {
  constexpr int kRadius = kFeatures.contrast_radius;
  cv::Scalar mean;
  cv::Scalar deviation;
  cv::meanStdDev(half_size(cv::Rect(cvRound(pixel.x / 2) - kRadius, cvRound(pixel.y / 2) - kRadius,
                                    2 * kRadius + 1, 2 * kRadius + 1) &
                           cv::Rect({}, half_size.size())),
                 mean, deviation);
  return deviation[0] > kFeatures.least_contrast;
}
}  // namespace

void FeatureTracker::follow(const cv::Mat& picture, const Rotation& turn) {
  const Lens& lens = cameras_[0].lens;
  std::vector<cv::Mat> pyramid = pyramidOf(picture);
  std::vector<cv::Point2f> found;
  for (std::size_t i = 0; i < pixels_.size(); ++i)
    found.push_back(guessIn(lens, turn * features_[i].left, pixels_[i]));
  const std::vector<bool> good = flowBetween(pyramid_, pyramid, pixels_, found);
  pyramid_ = std::move(pyramid);
  pixels_.clear();
  for (std::size_t i = 0; const Feature& before : std::exchange(features_, {})) {
    const cv::Point2f pixel = found[i];
    if (!good[i++] || !hasContrast(pyramid_.at(2), pixel)) continue;
    pixels_.push_back(pixel);
    features_.push_back({before.id, lens.directionOf({pixel.x, pixel.y}), {}});
  }
}

void FeatureTracker::renew(const cv::Mat& right) {
  const Lens& lens = cameras_[0].lens;
  const cv::Mat& picture = pyramid_.front();
  const int spacing = picture.cols / kFeatures.across_picture;
  if (const int wanted = kFeatures.most - static_cast<int>(pixels_.size()); wanted > kFeatures.fewest_added) {
    cv::Mat1b free = cv::Mat1b::zeros(picture.size());
    free(cv::Rect(kFeatures.border, kFeatures.border, picture.cols - 2 * kFeatures.border,
                  picture.rows - 2 * kFeatures.border)) = 255;
    for (const cv::Point2f& pixel : pixels_) cv::circle(free, pixel, spacing, 0, cv::FILLED);
    std::vector<cv::Point2f> corners;
    cv::goodFeaturesToTrack(picture, corners, wanted, kFeatures.least_corner_quality, spacing, free,
                            kFeatures.corner_window);
    for (const cv::Point2f& pixel : corners) {
      const Vector3 direction = lens.directionOf({pixel.x, pixel.y});
      // A fisheye's rim is fixed to the camera, and its lens is least known there.
      if (!hasContrast(pyramid_.at(2), pixel) ||
          direction.z() < std::cos(std::min(kFeatures.share_of_widest_angle * lens.widestAngle(),
                                            kFeatures.widest_angle)))
        continue;
      pixels_.push_back(pixel);
      features_.push_back({next_id_++, direction, {}});
    }
  }
  if (!right.empty()) pairWith(right);
}

void FeatureTracker::pairWith(const cv::Mat& right) {
  const Lens& lens = cameras_.at(1).lens;
  const Pose right_from_left = cameras_[1].body_from_camera.inverse() * cameras_[0].body_from_camera;
  std::vector<cv::Point2f> found;
  for (std::size_t i = 0; i < pixels_.size(); ++i)
    found.push_back(
        guessIn(lens, right_from_left * (kFeatures.guessed_depth_m * features_[i].left), pixels_[i]));
  // Optical flow takes both cameras to be exposed alike.
  const cv::Mat evened = right * (cv::mean(pyramid_.front())[0] / std::max(1.0, cv::mean(right)[0]));
  const std::vector<bool> good = flowBetween(pyramid_, pyramidOf(evened), pixels_, found);
  for (std::size_t i = 0; i < pixels_.size(); ++i) {
    if (!good[i]) continue;
    const Vector3 direction = lens.directionOf({found[i].x, found[i].y});
    const Vector3 across =
        right_from_left.translation.cross(right_from_left.rotation * features_[i].left).normalized();
    if (std::abs(across.dot(direction)) < kFeatures.greatest_epipolar_error / lens.focalLength())
      features_[i].right = direction;
  }
}

void FeatureTracker::drop(std::int64_t id) {
  const auto found = std::ranges::find(features_, id, &Feature::id);
  if (found == features_.end()) return;
  pixels_.erase(pixels_.begin() + (found - features_.begin()));
  features_.erase(found);
}

}  // namespace plumbline
