#pragma once

#include <opencv2/core/mat.hpp>

#include "core/foundation/sensors/lens.h"

namespace plumbline {

/// Turns a depth camera's pictures into points, without those that it is known to get wrong: jump edges and
/// phase wrapping (Ratshidaho et al.).
class DepthFilter {
 public:
  /// Pictures of the lens's size are sampled down to about 200 points across.
  explicit DepthFilter(const Lens& lens);

  /// `depth` is in metres along the optical axis. `amplitude`, from a time-of-flight camera, may be empty.
  [[nodiscard]] std::vector<Vector3> pointsOf(const cv::Mat1f& depth, const cv::Mat1f& amplitude);

 private:
  void removeWrapped(const cv::Mat1f& amplitude, std::vector<Vector3>& grid);
  [[nodiscard]] bool isOnJumpEdge(const std::vector<Vector3>& grid, int index) const;

  int step_;
  int columns_;
  int rows_;
  std::vector<Vector3> rays_;  ///< with z = 1
  double usual_confidence_ = 0;
};

}  // namespace plumbline
