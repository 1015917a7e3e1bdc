#pragma once

#include "core/survey/imaging/colouring.h"

namespace plumbline {

struct Stains {
  std::vector<std::vector<cv::Point>> rust;
  std::vector<std::vector<cv::Point>> water;
};

/// Outlines, in the overview's pixels, of what is redder than the wall, and of what is darker but of its
/// colour.
Stains findStains(const WallOverview& wall, double pixels_per_metre);

}  // namespace plumbline
