#include "core/survey/detection/cracks.h"

#include <opencv2/imgproc.hpp>

#include <Eigen/Core>
#include <array>
#include <span>

#include "core/foundation/base/vectorised.h"

namespace plumbline {
namespace {

constexpr int kClaimedWidth = 7;    ///< pixels along a crack, in which no other is sought
constexpr int kStraightWithin = 3;  ///< pixels

/// A pixel's evidence for a dark line.
struct ValleyOptions {
  int texture_cell_px = 16;
  int texture_median_cells = 5;
  double least_texture = 0.05;  ///< in grey levels
  float gradient_penalty = 0.4F;
  float crosswise_penalty = 0.5F;  ///< on a valley that runs across the path
};
constexpr ValleyOptions kValley;

using Plane = cv::Mat_<float>;

constexpr int kMostCracks = 40;
constexpr float kForbidden = -30;

/// The local size of second differences, so that rough concrete needs a stronger line than smooth.
Plane textureOf(const Plane& smooth) {
  Plane bends;
  cv::Laplacian(smooth, bends, CV_32F);
  bends = cv::abs(bends);
  Plane coarse;
  cv::resize(bends, coarse,
             {smooth.cols / kValley.texture_cell_px + 1, smooth.rows / kValley.texture_cell_px + 1}, 0, 0,
             cv::INTER_AREA);
  cv::medianBlur(coarse, coarse, kValley.texture_median_cells);
  cv::resize(coarse, bends, smooth.size());
  return bends + kValley.least_texture;
}

/// `rows` are the one scored, between the one above and the one below.
PLUMBLINE_VECTORISED void scoreRow(std::array<const float*, 3> rows, const float* texture,
                                   const std::uint8_t* allowed, CrackOptions options,
                                   std::span<float> gains) {
  const auto [above, row, below] = rows;
  float* __restrict const out = gains.data();
  for (std::size_t x = 2; x + 2 < gains.size(); ++x) {
    const float xx = row[x - 1] + row[x + 1] - 2 * row[x];
    const float yy = above[x] + below[x] - 2 * row[x];
    const float xy = (above[x - 1] + below[x + 1] - above[x + 1] - below[x - 1]) / 4;
    // A valley bends one way only, unlike a pit; and it has no gradient, unlike the foot of an edge.
    const float spread = std::sqrt((xx - yy) * (xx - yy) + 4 * xy * xy);
    const float valley = std::min(spread, (xx + yy + spread) / 2) -
                         kValley.gradient_penalty * std::abs(row[x + 1] - row[x - 1]) -
                         kValley.crosswise_penalty * std::max(0.0F, yy - xx);
    out[x] = std::min(options.most_per_step, std::max(0.0F, valley / texture[x])) - options.step_cost;
  }
  for (std::size_t x = 0; x < gains.size(); ++x) out[x] = allowed[x] != 0 ? out[x] : kForbidden;
}

/// Paths that run down the picture, moving at most one column a row.
class DownwardPaths {
 public:
  DownwardPaths(const Plane& smooth, const Plane& texture, const cv::Mat& mask, const CrackOptions& options)
      : options_(options),
        gains_(smooth.size(), kForbidden),
        totals_(smooth.size(), 0.0F),
        best_of_row_(smooth.rows) {
    for (int y = 2; y < smooth.rows - 2; ++y) {
      scoreRow({smooth[y - 1], smooth[y], smooth[y + 1]}, texture[y], mask.ptr(y), options,
               {gains_[y], gains_[y] + smooth.cols});
      accumulateRow(y);
    }
  }

  void appendTo(std::vector<Crack>& cracks, bool transposed) {
    for (int found = 0; found < kMostCracks; ++found) {
      const auto best = std::ranges::max_element(best_of_row_);
      if (*best < options_.least_score) return;
      const auto row = static_cast<int>(best - best_of_row_.begin());
      const cv::Point end(
          static_cast<int>(std::find(totals_[row], totals_[row] + totals_.cols, *best) - totals_[row]), row);
      const std::vector<cv::Point> path = traceBack(end);
      Crack crack = withoutStraightStretches(path);
      cv::polylines(gains_, path, false, kForbidden, kClaimedWidth);
      for (int y = std::max(2, path.back().y - kClaimedWidth / 2 - 1); y < totals_.rows - 2; ++y)
        accumulateRow(y);
      if (crack.score < options_.least_score) continue;
      for (cv::Point& point : crack.path) point = transposed ? cv::Point(point.y, point.x) : point;
      cracks.push_back(std::move(crack));
    }
  }

 private:
  void accumulateRow(int y) {
    const float* above = totals_[y - 1];
    const float* gain = gains_[y];
    float* total = totals_[y];
    const Eigen::Index inner = totals_.cols - 2;
    const auto from = [inner](const float* first) { return Eigen::Map<const Eigen::ArrayXf>(first, inner); };
    Eigen::Map<Eigen::ArrayXf> sums(total + 1, inner);
    sums = (from(gain + 1) + from(above).max(from(above + 1)).max(from(above + 2))).max(0.0F);
    best_of_row_[y] = sums.maxCoeff();
  }

  [[nodiscard]] std::vector<cv::Point> traceBack(cv::Point at) const {
    std::vector<cv::Point> path;
    while (totals_(at) > 0) {
      path.push_back(at);
      const float* above = totals_[--at.y];
      at.x = static_cast<int>(std::max_element(above + at.x - 1, above + at.x + 2) - above);
    }
    return path;
  }

  [[nodiscard]] Crack withoutStraightStretches(const std::vector<cv::Point>& path) const {
    const auto run = std::min<std::size_t>(options_.straight_pixels, path.size());
    std::vector<bool> straight(path.size());
    for (std::size_t first = 0; run > 0 && first + run <= path.size(); ++first) {
      const auto [left, right] = std::ranges::minmax(std::span(path).subspan(first, run), {}, &cv::Point::x);
      if (right.x - left.x <= kStraightWithin)
        std::fill_n(straight.begin() + static_cast<std::ptrdiff_t>(first), run, true);
    }
    Crack crack;
    for (std::size_t i = 0; i < path.size(); ++i) {
      if (straight[i]) continue;
      crack.path.push_back(path[i]);
      crack.score += gains_(path[i]);
    }
    return crack;
  }

  CrackOptions options_;
  Plane gains_;
  Plane totals_;
  std::vector<float> best_of_row_;
};

}  // namespace

std::vector<Crack> findCracks(const cv::Mat& picture, const cv::Mat& mask, const CrackOptions& options) {
  if (picture.rows < kValley.texture_cell_px || picture.cols < kValley.texture_cell_px) return {};
  cv::Mat grey;
  cv::cvtColor(picture, grey, cv::COLOR_RGB2GRAY);
  Plane smooth;
  grey.convertTo(smooth, CV_32F);
  cv::GaussianBlur(smooth, smooth, {}, options.blur);
  const Plane texture = textureOf(smooth);
  cv::Mat allowed = mask.empty() ? cv::Mat(picture.size(), CV_8U, 255) : mask.clone();
  std::vector<Crack> cracks;
  DownwardPaths(smooth, texture, allowed, options).appendTo(cracks, false);
  for (const Crack& crack : cracks) cv::polylines(allowed, crack.path, false, 0, kClaimedWidth);
  DownwardPaths(smooth.t(), texture.t(), allowed.t(), options).appendTo(cracks, true);
  return cracks;
}

}  // namespace plumbline
