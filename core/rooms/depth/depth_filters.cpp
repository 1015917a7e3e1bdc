#include "core/rooms/depth/depth_filters.h"

#include <algorithm>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {
/// The lamp lights the rim of the picture poorly.
constexpr int kBorderPixels = 3;
/// A step to a neighbour that runs this close to the line of sight is no surface.
constexpr double kJumpAngle = 5 * kDegree;
/// A wrapped return has come at least twice as far as it claims, so it has under a quarter of the light.
constexpr double kWrappedShare = 0.25;
constexpr double kNearestDepth = 0.1;
constexpr double kFarthestDepth = 30;
/// Noise alone makes short steps run along the line of sight.
constexpr double kLeastJump = 0.04;
constexpr double kLeastJumpPerDepth = 0.015;
constexpr int kPointsAcross = 200;
constexpr int kSpareColumns = 60;  ///< a picture this much too narrow is still sampled down
constexpr double kLeastAxisCosine = 0.1;
// The usual confidence is a quantile of a sample, and fades slowly from frame to frame.
constexpr int kConfidenceStride = 13;
constexpr double kConfidenceQuantile = 0.7;
constexpr double kConfidenceMemory = 0.998;
}  // namespace

DepthFilter::DepthFilter(const Lens& lens)
    : step_(std::max(1, (lens.width() + kSpareColumns) / kPointsAcross)),
      columns_(lens.width() / step_),
      rows_(lens.height() / step_) {
  for (int row = 0; row < rows_; ++row) {
    for (int column = 0; column < columns_; ++column) {
      const Vector3 direction = lens.directionOf({column * step_, row * step_});
      rays_.emplace_back(direction.z() > kLeastAxisCosine ? Vector3(direction / direction.z())
                                                          : Vector3::Zero());
    }
  }
}

/// Amplitude times range squared is about the same for all true returns.
void DepthFilter::removeWrapped(const cv::Mat1f& amplitude, std::vector<Vector3>& grid) {
  const auto confidence = [&](int i) {
    return amplitude(i / columns_ * step_, i % columns_ * step_) * grid[i].squaredNorm() *
           rays_[i].squaredNorm();
  };
  std::vector<double> sample;
  for (int i = 0; i < std::ssize(grid); i += kConfidenceStride) {
    if (confidence(i) > 0) sample.push_back(confidence(i));
  }
  // It is remembered, so that a picture that is all wrapped is known for that.
  usual_confidence_ =
      std::max(kConfidenceMemory * usual_confidence_, quantile(std::move(sample), kConfidenceQuantile));
  for (int i = 0; i < std::ssize(grid); ++i) {
    if (!(confidence(i) > kWrappedShare * usual_confidence_)) grid[i].setZero();
  }
}

bool DepthFilter::isOnJumpEdge(const std::vector<Vector3>& grid, int index) const {
  const Vector3& point = grid[index];
  return std::ranges::any_of(
      std::array{1, columns_ - 1, columns_, columns_ + 1, -1, 1 - columns_, -columns_, -1 - columns_},
      [&](int offset) {
        const Vector3 step = grid[index + offset] - point;
        return !grid[index + offset].isZero() &&
               step.squaredNorm() > square(kLeastJump + kLeastJumpPerDepth * point.z()) &&
               square(step.dot(point)) >
                   square(std::cos(kJumpAngle)) * step.squaredNorm() * point.squaredNorm();
      });
}

std::vector<Vector3> DepthFilter::pointsOf(const cv::Mat1f& depth, const cv::Mat1f& amplitude) {
  std::vector<Vector3> grid(rays_.size(), Vector3::Zero());
  for (int i = 0; i < std::ssize(grid); ++i) {
    if (const double z = depth(i / columns_ * step_, i % columns_ * step_);
        z > kNearestDepth && z < kFarthestDepth)
      grid[i] = z * rays_[i];
  }
  if (amplitude.size() == depth.size()) removeWrapped(amplitude, grid);
  std::vector<Vector3> points;
  points.reserve(grid.size());
  for (int row = kBorderPixels; row < rows_ - kBorderPixels; ++row) {
    for (int i = row * columns_ + kBorderPixels; i < (row + 1) * columns_ - kBorderPixels; ++i) {
      if (!grid[i].isZero() && !isOnJumpEdge(grid, i)) points.push_back(grid[i]);
    }
  }
  return points;
}

}  // namespace plumbline
