#include "core/survey/detection/stains.h"

#include <opencv2/imgproc.hpp>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

/// Redness is (R - B) / (R + G + B), and darkening is in log brightness; both against the wall's.
struct StainOptions {
  double rust_redness = 0.09;
  double smallest_rust_m2 = 0.003;
  double wet_darkening = 0.2;
  double most_wet_blueness = 0.03;
  double smallest_wet_m2 = 0.02;
  double most_wet_box_fill = 0.94;  ///< water does not leave rectangles
  int closing_px = 5;
  int opening_px = 3;
  int margin_rows = 5;  ///< the edges of doors and rails are known only to a cell or two
  int margin_columns = 3;
  double outline_tolerance_px = 0.9;
};
constexpr StainOptions kStain;

using Channel = cv::Mat_<float>;
using Contour = std::vector<cv::Point>;

/// Each pixel's excess over the median of the bare wall within a couple of metres above and below.
Channel excessOverWall(const Channel& values, const cv::Mat& bare, int rows_per_metre) {
  Channel excess = values.clone();
  for (int top = 0; top < values.rows; top += rows_per_metre) {
    std::vector<double> around;
    for (int y = std::max(0, top - 2 * rows_per_metre); y < std::min(values.rows, top + 3 * rows_per_metre);
         y += 2) {
      for (int x = 0; x < values.cols; x += 2) {
        if (bare.at<std::uint8_t>(y, x) != 0) around.push_back(values(y, x));
      }
    }
    excess.rowRange(top, std::min(values.rows, top + rows_per_metre)) -= median(std::move(around));
  }
  return excess;
}

std::vector<Contour> patchesIn(const cv::Mat& mask, double least_pixels) {
  cv::Mat closed;
  cv::morphologyEx(mask, closed, cv::MORPH_CLOSE, cv::Mat::ones(kStain.closing_px, kStain.closing_px, CV_8U));
  std::vector<Contour> patches;
  cv::findContours(closed, patches, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
  std::erase_if(patches, [&](const Contour& patch) { return cv::contourArea(patch) < least_pixels; });
  for (Contour& patch : patches) cv::approxPolyDP(Contour(patch), patch, kStain.outline_tolerance_px, true);
  return patches;
}

}  // namespace

Stains findStains(const WallOverview& wall, double pixels_per_metre) {
  cv::Mat colours;
  wall.picture.convertTo(colours, CV_32F, 1, 1);
  std::vector<cv::Mat> rgb;
  cv::split(colours, rgb);
  const Channel sum = rgb[0] + rgb[1] + rgb[2];
  Channel brightness;
  cv::log(sum, brightness);
  const int rows_per_metre = cvRound(pixels_per_metre);
  const Channel lighter = excessOverWall(brightness, wall.bare, rows_per_metre);
  const Channel redder = excessOverWall((rgb[0] - rgb[2]) / sum, wall.bare, rows_per_metre);

  cv::Mat bare;
  cv::erode(wall.bare, bare, cv::Mat::ones(kStain.margin_rows, kStain.margin_columns, CV_8U));
  cv::Mat wet = bare & (lighter < -kStain.wet_darkening) & (redder > -kStain.most_wet_blueness) &
                (redder < kStain.rust_redness / 2);
  cv::morphologyEx(wet, wet, cv::MORPH_OPEN, cv::Mat::ones(kStain.opening_px, kStain.opening_px, CV_8U));
  Stains stains{patchesIn((bare | wall.fixture) & (redder > kStain.rust_redness) & (rgb[0] > rgb[1]),
                          kStain.smallest_rust_m2 * square(pixels_per_metre)),
                patchesIn(wet, kStain.smallest_wet_m2 * square(pixels_per_metre))};
  std::erase_if(stains.water, [](const Contour& patch) {
    const cv::Rect box = cv::boundingRect(patch);
    return cv::contourArea(patch) > kStain.most_wet_box_fill * (box.width - 1) * (box.height - 1);
  });
  return stains;
}

}  // namespace plumbline
