#pragma once

#include <array>
#include <cstdint>

#include "core/accuracy/calibration/photographs.h"
#include "core/foundation/base/progress.h"

namespace plumbline {

/// Its inner corners, where four squares meet. The squares' size has no bearing on a lens.
struct Checkerboard {
  int columns = 8;
  int rows = 6;
};

enum class LensModel : std::uint8_t { kFisheye, kPinhole };

constexpr auto namesOf(LensModel /*unused*/) {
  return std::array{"fisheye", "pinhole"};
}

struct BoardView {
  std::string name;
  std::vector<cv::Point2f> corners;
};

struct BoardViews {
  std::vector<BoardView> views;
  cv::Mat brightest;  ///< each pixel's greatest grey in any photograph
  Warnings warnings;
};

BoardViews findBoards(const std::vector<NamedPhoto>& photos, const Checkerboard& board,
                      const Progress& progress = {});

struct Coverage {
  double share = 0;  ///< of the part of the picture that gets light
  cv::Mat picture;
};

Coverage coverageOf(const BoardViews& found);

}  // namespace plumbline
