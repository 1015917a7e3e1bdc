#pragma once

#include <opencv2/core/mat.hpp>

#include <vector>

namespace plumbline {

/// The first four were chosen on half of a set of real photographs: see docs/accuracy.md.
struct CrackOptions {
  double blur = 1.2;       ///< pixels
  float step_cost = 1.0F;  ///< what each pixel of a path must show, in units of the surface's own texture
  float most_per_step = 2.5F;
  float least_score = 65;
  /// A stretch this long that keeps to one row or column is a joint or an edge. 0 if the picture is not
  /// upright.
  int straight_pixels = 0;
};

struct Crack {
  std::vector<cv::Point> path;
  float score = 0;
};

/// Finds thin dark lines as the paths along which evidence adds up, so that faint and broken cracks count.
/// The evidence is a valley measure from the Hessian of the brightness, and dynamic programming finds the
/// paths. `mask`, if given, is zero where not to look.
std::vector<Crack> findCracks(const cv::Mat& picture, const cv::Mat& mask = {},
                              const CrackOptions& options = {});

}  // namespace plumbline
