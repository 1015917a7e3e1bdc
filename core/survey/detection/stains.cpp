#include "core/survey/detection/stains.h"

#include <opencv2/imgproc.hpp>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

using Channel = cv::Mat_<float>;
using Contour = std::vector<cv::Point>;

constexpr double kRustRedness = 0.09;
constexpr double kSmallestRust = 0.003;
constexpr double kWetDarkening = 0.2;
constexpr double kSmallestStain = 0.02;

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
  cv::morphologyEx(mask, closed, cv::MORPH_CLOSE, cv::Mat::ones(5, 5, CV_8U));
  std::vector<Contour> patches;
  cv::findContours(closed, patches, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
  std::erase_if(patches, [&](const Contour& patch) { return cv::contourArea(patch) < least_pixels; });
  for (Contour& patch : patches) cv::approxPolyDP(Contour(patch), patch, 0.9, true);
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

  // The edges of doors and rails are known only to a cell or two.
  cv::Mat bare;
  cv::erode(wall.bare, bare, cv::Mat::ones(5, 3, CV_8U));
  cv::Mat wet = bare & (lighter < -kWetDarkening) & (redder > -0.03) & (redder < kRustRedness / 2);
  cv::morphologyEx(wet, wet, cv::MORPH_OPEN, cv::Mat::ones(3, 3, CV_8U));
  Stains stains{patchesIn((bare | wall.fixture) & (redder > kRustRedness) & (rgb[0] > rgb[1]),
                          kSmallestRust * square(pixels_per_metre)),
                patchesIn(wet, kSmallestStain * square(pixels_per_metre))};
  // Water does not leave rectangles.
  std::erase_if(stains.water, [](const Contour& patch) {
    const cv::Rect box = cv::boundingRect(patch);
    return cv::contourArea(patch) > 0.94 * (box.width - 1) * (box.height - 1);
  });
  return stains;
}

}  // namespace plumbline
