#include "core/survey/imaging/wall_relief.h"

#include <opencv2/imgproc.hpp>

namespace plumbline {
namespace {

constexpr float kNothing = -10;
constexpr float kFlush = 0.02F;
constexpr float kDeepestRecess = 0.3F;
constexpr float kFarthestFixture = 0.5F;
constexpr double kHalfPointHeight = 0.03;
/// A gap in the wall's points that is narrower than this is a rail's shadow, and not an opening.
constexpr double kWidestShadow = 0.45;
constexpr int kShadowRows = 5;

}  // namespace

WallRelief reliefOf(const Cloud& cloud, const ShaftShape& shape, const Album::TileKey& tile,
                    int pixels_per_metre) {
  const auto [wall, metre] = tile;
  const int per_metre = pixels_per_metre / kCellPixels;
  const int rows = per_metre + 1;
  const int columns = static_cast<int>(std::ceil(shape.widthOf(wall) * per_metre)) + 1;
  cv::Mat_<float> depths(rows, columns, kNothing);
  cv::Mat_<std::uint8_t> on_wall = cv::Mat::zeros(rows, columns, CV_8U);
  for (auto slab = std::ranges::lower_bound(cloud.slabs, levelOf(metre - kLevelSpacing), {}, &Slab::level);
       slab != cloud.slabs.end() && slab->level <= levelOf(metre + 1 + kLevelSpacing); ++slab) {
    const double position = shape.at(heightOf(slab->level))[wall];
    for (const CloudPoint& point : slab->points) {
      const auto depth = static_cast<float>(inwardSign(wall) * (point.plan(normalAxis(wall)) - position));
      if (depth < -kDeepestRecess || depth > kFarthestFixture) continue;
      const int column = cvRound(shape.fromLeft(wall, point.plan(alongAxis(wall))) * per_metre);
      if (column < 0 || column >= columns || shape.wallNear({point.x, point.y, point.z}) != wall) continue;
      const bool is_wall = !std::isnan(point.deviation) || std::abs(depth) < kFlush;
      const double row = (metre + 1.0 - point.z) * per_metre;
      const int last = std::min(rows - 1, cvRound(row + kHalfPointHeight * per_metre));
      for (int r = std::max(0, cvRound(row - kHalfPointHeight * per_metre)); r <= last; ++r) {
        if (is_wall) on_wall(r, column) = 255;
        if (!is_wall) depths(r, column) = std::max(depths(r, column), depth);
      }
    }
  }
  cv::morphologyEx(on_wall, on_wall, cv::MORPH_CLOSE,
                   cv::Mat::ones(kShadowRows, cvRound(kWidestShadow * per_metre) | 1, CV_8U));
  cv::morphologyEx(depths, depths, cv::MORPH_CLOSE, cv::Mat::ones(3, 3, CV_8U));

  WallRelief relief{{rows, columns, {}}, cv::Mat(rows, columns, CV_8U)};
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column) {
      const float depth = depths(row, column);
      Relief kind = depth == kNothing ? Relief::kOpening : Relief::kRecess;
      if (on_wall(row, column) != 0) kind = Relief::kWall;
      if (depth > 0) kind = Relief::kFixture;
      relief.kinds.at<std::uint8_t>(row, column) = static_cast<std::uint8_t>(kind);
      const double height = metre + 1 - 1.0 * row / per_metre;
      // A leaning wall's corner wanders off the picture's edge.
      const Outline corners = shape.at(height);
      const double along =
          std::min(std::max(shape.alongAt(wall, 1.0 * column / per_metre), corners[lowWall(alongAxis(wall))]),
                   corners[highWall(alongAxis(wall))]);
      const Vector3 flat = shape.pointOn(wall, along, height);
      const double proud = kind == Relief::kFixture || kind == Relief::kRecess ? depth : 0;
      relief.grid.points.push_back(
          {(flat + proud * inwardNormal(wall)).cast<float>(), inwardNormal(wall).cast<float>()});
    }
  }
  return relief;
}

}  // namespace plumbline
