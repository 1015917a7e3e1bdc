#include "core/survey/imaging/blending.h"

#include <cstring>

#include "core/survey/imaging/bilinear.h"

namespace plumbline {
namespace {

struct BlendOptions {
  float hidden_weight = 0.05F;  ///< where hidden parts are filled in
  float least_gain = 0.93F;     ///< that brings a view to the brightness of all
  float most_gain = 1.07F;
  int squarings = 5;  ///< of the weights, so that detail comes from the best view nearly alone
  float least_weight = 1e-4F;
  float negligible_weight = 0.03F;
};
constexpr BlendOptions kBlend;

/// One view's part in one point.
struct Share {
  bool in_picture = false;
  Eigen::Vector2f pixel;
  float weight = 0;
  Colour gain;
  Colour smooth;
};

/// Returns false if no view has any weight.
bool shareOut(const PhotoViews& views, const SurfacePoint& point, HiddenParts hidden,
              std::span<Share> shares) {
  float best = 0;
  Colour target = Colour::Zero();
  float total = 0;
  for (std::size_t i = 0; i < views.size(); ++i) {
    Share& share = shares[i];
    const std::optional<PhotoView::Look> look = views[i]->look(point);
    share.in_picture = look.has_value();
    share.weight = 0;
    if (!look) continue;
    share.pixel = look->pixel;
    share.gain = views[i]->gainOf(*look);
    share.smooth = share.gain * (views[i]->smoothColourAt(look->pixel) + 1);
    share.weight = look->hidden ? (hidden == HiddenParts::kFill ? kBlend.hidden_weight * look->quality : 0)
                                : look->quality;
    best = std::max(best, share.weight);
    target += share.weight * share.weight * share.smooth;
    total += share.weight * share.weight;
  }
  if (best == 0) return false;
  for (Share& share : shares) {
    if (share.weight == 0) continue;
    share.gain *=
        std::clamp((target.sum() / total) / share.smooth.sum(), kBlend.least_gain, kBlend.most_gain);
    float sharp = share.weight / best;
    for (int squaring = 0; squaring < kBlend.squarings; ++squaring) sharp *= sharp;
    // The floor keeps a second choice alive for cells that the best view does not wholly cover.
    share.weight = std::max(sharp, kBlend.least_weight * share.weight / best);
  }
  return true;
}

using CellSums = std::array<cv::v_float32x4, std::size_t{kCellPixels} * kCellPixels>;
using Corners = std::array<const Share*, 4>;

/// `weights` are the view's normalised weights at the corners.
void addView(const PhotoView& view, const Corners& corners, const std::array<float, 4>& weights,
             CellSums& sums) {
  for (int y = 0; y < kCellPixels; ++y) {
    const float down = (static_cast<float>(y) + 0.5F) / kCellPixels;
    const auto pixel_at = [&](int side) -> Eigen::Vector2f {
      return (1 - down) * corners.at(side)->pixel + down * corners.at(side + 2)->pixel;
    };
    const auto factor_at = [&](int side) -> Colour {
      return (1 - down) * weights.at(side) * corners.at(side)->gain +
             down * weights.at(side + 2) * corners.at(side + 2)->gain;
    };
    const Eigen::Vector2f pixel_step = (pixel_at(1) - pixel_at(0)) / kCellPixels;
    const Colour factor_step = (factor_at(1) - factor_at(0)) / kCellPixels;
    Eigen::Vector2f pixel = pixel_at(0) + pixel_step / 2;
    cv::v_float32x4 factor = lanesOf(factor_at(0) + factor_step / 2);
    for (int x = 0; x < kCellPixels; ++x, pixel += pixel_step, factor += lanesOf(factor_step))
      sums[y * kCellPixels + x] += factor * bilinearSample(view.picture(), pixel.x(), pixel.y());
  }
}

/// `corners` point to the first view's share at each corner.
bool paintCell(const PhotoViews& views, const Corners& corners, cv::Mat& picture, int top, int left) {
  const auto covers = [&](std::size_t view) {
    return std::ranges::all_of(
        corners, [&](const Share* corner) { return corner[view].in_picture && corner[view].weight > 0; });
  };
  Eigen::Array4f totals = Eigen::Array4f::Zero();
  const auto weights_of = [&](std::size_t view) {
    return Eigen::Array4f(corners[0][view].weight, corners[1][view].weight, corners[2][view].weight,
                          corners[3][view].weight);
  };
  for (std::size_t view = 0; view < views.size(); ++view) {
    if (covers(view)) totals += weights_of(view);
  }
  if (totals[0] == 0) return false;
  const auto matters = [&](std::size_t view) {
    return covers(view) && (weights_of(view) > kBlend.negligible_weight * totals).any();
  };
  Eigen::Array4f kept = Eigen::Array4f::Zero();
  for (std::size_t view = 0; view < views.size(); ++view) {
    if (matters(view)) kept += weights_of(view);
  }
  CellSums sums;
  sums.fill(cv::v_setzero_f32());
  for (std::size_t view = 0; view < views.size(); ++view) {
    if (!matters(view)) continue;
    const Eigen::Array4f w = weights_of(view) / kept;
    addView(*views[view], {corners[0] + view, corners[1] + view, corners[2] + view, corners[3] + view},
            {w[0], w[1], w[2], w[3]}, sums);
  }
  for (int y = 0; y < kCellPixels; ++y) {
    std::uint8_t* out = picture.ptr(top + y, left);
    for (int x = 0; x < kCellPixels; ++x) {
      const cv::v_int32x4 rounded = cv::v_round(sums[y * kCellPixels + x]);
      const cv::v_int16x8 halves = cv::v_pack(rounded, rounded);
      const unsigned bytes = cv::v_reinterpret_as_u32(cv::v_pack_u(halves, halves)).get0();
      std::memcpy(out + 3 * x, &bytes, 3);
    }
  }
  return true;
}

}  // namespace

Painting paintSurface(const PhotoViews& views, const SurfaceGrid& grid, HiddenParts hidden) {
  Painting painting{cv::Mat((grid.rows - 1) * kCellPixels, (grid.columns - 1) * kCellPixels, CV_8UC3,
                            cv::Scalar::all(kUnseenGrey)),
                    cv::Mat::zeros(grid.rows - 1, grid.columns - 1, CV_8U)};
  const std::size_t count = views.size();
  std::vector<Share> above(grid.columns * count);
  std::vector<Share> below(above.size());
  for (int row = 0; row < grid.rows && count > 0; ++row) {
    std::swap(above, below);
    for (int column = 0; column < grid.columns; ++column) {
      const std::size_t here = column * count;
      shareOut(views, grid.points[row * grid.columns + column], hidden,
               std::span(below).subspan(here, count));
      if (row == 0 || column == 0) continue;
      const Corners corners{&above[here - count], &above[here], &below[here - count], &below[here]};
      if (paintCell(views, corners, painting.picture, (row - 1) * kCellPixels, (column - 1) * kCellPixels))
        painting.seen.at<std::uint8_t>(row - 1, column - 1) = 255;
    }
  }
  return painting;
}

std::optional<Colour> blendedColour(const PhotoViews& views, const SurfacePoint& point) {
  thread_local std::vector<Share> shares;
  shares.resize(views.size());
  if (!shareOut(views, point, HiddenParts::kLeaveOut, shares)) return std::nullopt;
  Colour sum = Colour::Zero();
  float total = 0;
  for (std::size_t i = 0; i < views.size(); ++i) {
    if (shares[i].weight < kBlend.negligible_weight) continue;
    sum += shares[i].weight * shares[i].gain *
           colourOf(bilinearSample(views[i]->picture(), shares[i].pixel.x(), shares[i].pixel.y()));
    total += shares[i].weight;
  }
  return sum / total;
}

}  // namespace plumbline
