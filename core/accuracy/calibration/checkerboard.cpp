#include "core/accuracy/calibration/checkerboard.h"

#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

#include <algorithm>

#include "core/accuracy/calibration/photographs.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/progress.h"

namespace plumbline {
namespace {

struct CornerOptions {
  int smallest_picture_px = 64;
  int search_width_px = 1400;
  double spacing_per_reach = 2.5;  ///< of the window that refines a corner
  int least_reach_px = 2;
  double most_reach_px = 7;  ///< at the search's width
  int iterations = 40;
  double tolerance_px = 0.01;
};
constexpr CornerOptions kCorners;

struct CoverageOptions {
  int width_px = 960;
  int least_lit_grey = 40;
  int dilation_px = 41;  ///< a smooth lens is known a little beyond the corners too
};
constexpr CoverageOptions kCoverage;

const cv::Scalar kUnlitColour = cv::Scalar::all(30);
const cv::Scalar kUncoveredColour(240, 200, 170);
const cv::Scalar kCoveredColour(200, 230, 200);
const cv::Scalar kCornerColour(20, 90, 40);

std::vector<cv::Point2f> cornersIn(const cv::Mat& grey, const Checkerboard& board) {
  const double shrink = std::max(1.0, 1.0 * grey.cols / kCorners.search_width_px);
  cv::Mat small;
  cv::resize(grey, small, {}, 1 / shrink, 1 / shrink, cv::INTER_AREA);
  std::vector<cv::Point2f> corners;
  const cv::Size pattern(board.columns, board.rows);
  // The second finder copes with more distortion, and is slower.
  if (!cv::findChessboardCorners(
          small, pattern, corners,
          cv::CALIB_CB_ADAPTIVE_THRESH | cv::CALIB_CB_NORMALIZE_IMAGE | cv::CALIB_CB_FAST_CHECK) &&
      !cv::findChessboardCornersSB(small, pattern, corners))
    return {};
  for (cv::Point2f& corner : corners)
    corner = (corner + cv::Point2f(0.5, 0.5)) * shrink - cv::Point2f(0.5, 0.5);
  double closest = grey.cols;
  for (std::size_t i = 1; i < corners.size(); ++i) {
    closest = std::min(closest, cv::norm(corners[i] - corners[i - 1]));
    if (std::cmp_greater_equal(i, board.columns))
      closest = std::min(closest, cv::norm(corners[i] - corners[i - board.columns]));
  }
  const int reach = std::clamp(static_cast<int>(closest / kCorners.spacing_per_reach),
                               kCorners.least_reach_px, cvRound(kCorners.most_reach_px * shrink));
  cv::cornerSubPix(
      grey, corners, {reach, reach}, {-1, -1},
      {cv::TermCriteria::EPS | cv::TermCriteria::COUNT, kCorners.iterations, kCorners.tolerance_px});
  return corners;
}

}  // namespace

BoardViews findBoards(const std::vector<NamedPhoto>& photos, const Checkerboard& board,
                      const Progress& progress) {
  BoardViews found;
  std::vector<Text> boardless;
  for (std::size_t i = 0; i < photos.size(); ++i) {
    progress.report(i, photos.size());
    try {
      const cv::Mat grey = greyOf(pictureOf(photos[i]));
      if (found.brightest.empty() && std::min(grey.cols, grey.rows) >= kCorners.smallest_picture_px)
        found.brightest = grey.clone();
      if (grey.size() != found.brightest.size())
        throw Error(photos[i].name, Text::tr("it has another size than the first photograph"));
      found.brightest = cv::max(found.brightest, grey);
      std::vector<cv::Point2f> corners = cornersIn(grey, board);
      if (corners.empty()) {
        boardless.push_back(Text::verbatim(photos[i].name));
      } else {
        found.views.push_back({photos[i].name, std::move(corners)});
      }
    } catch (const Error& error) {
      found.warnings.push_back(Text::tr("Left out: %1.").arg(error.text()));
    }
  }
  if (!boardless.empty())
    found.warnings.push_back(
        Text::tr("Left out, as the whole board was not found: %1.").arg(listOf(boardless)));
  return found;
}

Coverage coverageOf(const BoardViews& found) {
  const double scale = 1.0 * kCoverage.width_px / found.brightest.cols;
  cv::Mat grey;
  cv::resize(found.brightest, grey, {}, scale, scale, cv::INTER_AREA);
  const cv::Mat lit = grey > kCoverage.least_lit_grey;
  cv::Mat covered = cv::Mat::zeros(grey.size(), CV_8U);
  std::vector<cv::Point> all;
  for (const BoardView& view : found.views) {
    std::vector<cv::Point> corners;
    for (const cv::Point2f& corner : view.corners) corners.emplace_back(corner * scale);
    all.insert(all.end(), corners.begin(), corners.end());
    cv::convexHull(std::vector(corners), corners);
    cv::fillConvexPoly(covered, corners, 255);
  }
  cv::dilate(covered, covered,
             cv::getStructuringElement(cv::MORPH_ELLIPSE, {kCoverage.dilation_px, kCoverage.dilation_px}));
  Coverage coverage{cv::countNonZero(covered & lit) / (cv::countNonZero(lit) + 1.0),
                    cv::Mat(grey.size(), CV_8UC3, kUnlitColour)};
  coverage.picture.setTo(kUncoveredColour, lit);
  coverage.picture.setTo(kCoveredColour, covered & lit);
  for (const cv::Point& corner : all)
    cv::circle(coverage.picture, corner, 2, kCornerColour, cv::FILLED, cv::LINE_AA);
  return coverage;
}

}  // namespace plumbline
