#include "core/survey/imaging/colouring.h"

#include <opencv2/imgproc.hpp>

#include "core/formats/picture_codec.h"
#include "core/foundation/base/parallel.h"
#include "core/survey/imaging/wall_relief.h"

namespace plumbline {
namespace {

/// A photograph serves the heights within this distance of it.
constexpr double kPhotoReach = 1.15;

/// A camera that looks away from a wall by more than this cosine sees none of it.
constexpr double kLookingAway = 0.6;
/// Only this much of the shaft has its photographs decoded at once.
constexpr std::size_t kMetresAtOnce = 5;
constexpr int kTileQuality = 90;
// In pixels per metre.
constexpr int kResolutionStep = 80;
constexpr int kCoarsest = 160;
constexpr int kFinest = 640;

/// The decoded photographs around a stretch of the shaft, which only ever rises.
class ViewWindow {
 public:
  ViewWindow(const Album& album, const PhotoLoader& load, const Cloud& cloud)
      : album_(album), load_(load), cloud_(cloud), views_(album.photos.size()) {}

  void moveTo(double low, double high, const Progress& progress) {
    const auto [first, end] = photosServing(low, high);
    std::fill_n(views_.begin(), first, nullptr);
    parallelFor(end - first, [&, first = first](std::size_t i) {
      progress.throwIfCancelled();
      const Photo& photo = album_.photos[first + i];
      if (!views_[first + i])
        views_[first + i] =
            std::make_shared<PhotoView>(album_, photo, load_(photo.id), cloud_, kWorkingWidth);
    });
  }

  /// Those that may see some of the wall, between heights within the stretch.
  [[nodiscard]] PhotoViews between(double low, double high, Wall wall) const {
    PhotoViews views;
    for (auto [i, end] = photosServing(low, high); i < end; ++i) {
      const Vector3 axis = album_.photos[i].shaft_from_camera.rotation * Vector3::UnitZ();
      if (views_[i] && axis.dot(inwardNormal(wall)) <= kLookingAway) views.push_back(views_[i]);
    }
    return views;
  }

 private:
  [[nodiscard]] std::pair<std::size_t, std::size_t> photosServing(double low, double high) const {
    const auto first_above = [&](double height) -> std::size_t {
      const auto height_of = [&](const Photo& photo) { return album_.stations[photo.station].z(); };
      return std::ranges::lower_bound(album_.photos, height, {}, height_of) - album_.photos.begin();
    };
    return {first_above(low - kPhotoReach), first_above(high + kPhotoReach)};
  }

  const Album& album_;
  const PhotoLoader& load_;
  const Cloud& cloud_;
  PhotoViews views_;  ///< of each photograph; null outside the stretch
};

/// About what the photographs resolve on the nearest wall.
int resolutionOf(const Album& album, const PhotoLoader& load, const Cloud& cloud, const ShaftShape& shape) {
  const Photo& photo = album.photos.front();
  const double distance = std::min(shape.mean().size(0), shape.mean().size(1)) / 2;
  const double resolved =
      PhotoView(album, photo, load(photo.id), cloud, kWorkingWidth).focalLength() / distance;
  return std::clamp(kResolutionStep * static_cast<int>(std::lround(resolved / kResolutionStep)), kCoarsest,
                    kFinest);
}

void colourSlab(Slab& slab, const ViewWindow& window, const ShaftShape& shape) {
  PerWall<PhotoViews> views;
  for (const Wall wall : kWalls)
    views[wall] = window.between(heightOf(slab.level), heightOf(slab.level), wall);
  slab.colours.clear();
  for (const CloudPoint& point : slab.points) {
    const Wall wall = shape.wallNear({point.x, point.y, point.z});
    const Colour colour =
        blendedColour(views[wall], {{point.x, point.y, point.z}, inwardNormal(wall).cast<float>()})
            .value_or(Colour::Constant(kUnseenGrey));
    const auto byte = [&](int channel) { return cv::saturate_cast<std::uint8_t>(colour[channel]); };
    slab.colours.push_back({byte(0), byte(1), byte(2)});
  }
}

void addToOverview(WallOverview& overview, int metre, const Painting& painting, const WallRelief& relief) {
  const cv::Rect cells({}, painting.seen.size());
  const cv::Rect place = cells + cv::Point(0, (overview.top_metre - 1 - metre) * cells.height);
  cv::resize(painting.picture, overview.picture(place), cells.size(), 0, 0, cv::INTER_AREA);
  overview.bare(place).setTo(255, painting.seen & (relief.kinds(cells) == static_cast<int>(Relief::kWall)));
  overview.fixture(place).setTo(255,
                                painting.seen & (relief.kinds(cells) == static_cast<int>(Relief::kFixture)));
}

}  // namespace

PerWall<WallOverview> colourShaft(Album& album, const PhotoLoader& load, Cloud& cloud,
                                  const ShaftShape& shape, const Progress& progress) {
  album.pixels_per_metre = resolutionOf(album, load, cloud, shape);
  const int cells_per_metre = album.pixels_per_metre / kCellPixels;
  const auto metre_of = [](const Slab& slab) {
    return static_cast<int>(std::floor(heightOf(slab.level) + 1e-6));
  };
  const int bottom = metre_of(cloud.slabs.front());
  const int top = metre_of(cloud.slabs.back()) + 1;
  PerWall<WallOverview> overviews;
  for (const Wall wall : kWalls) {
    const cv::Size size(static_cast<int>(std::ceil(shape.widthOf(wall) * cells_per_metre)),
                        (top - bottom) * cells_per_metre);
    overviews[wall] = {top, cv::Mat::zeros(size, CV_8UC3), cv::Mat::zeros(size, CV_8U),
                       cv::Mat::zeros(size, CV_8U)};
  }
  std::vector<PerWall<Bytes>> tiles(top - bottom);
  ViewWindow window(album, load, cloud);
  for (std::size_t first = 0; first < tiles.size(); first += kMetresAtOnce) {
    progress.report(first, tiles.size());
    const int low = bottom + static_cast<int>(first);
    const int high = std::min(top, low + static_cast<int>(kMetresAtOnce));
    window.moveTo(low, high, progress);

    const auto paint_tile = [&](int metre, Wall wall) {
      const WallRelief relief = reliefOf(cloud, shape, {wall, metre}, album.pixels_per_metre);
      const Painting painting =
          paintSurface(window.between(metre, metre + 1, wall), relief.grid, HiddenParts::kLeaveOut);
      if (cv::countNonZero(painting.seen) > 0)
        tiles[metre - bottom][wall] = encodeJpeg(painting.picture, kTileQuality);
      addToOverview(overviews[wall], metre, painting, relief);
    };
    const std::span slabs(std::ranges::lower_bound(cloud.slabs, low, {}, metre_of),
                          std::ranges::lower_bound(cloud.slabs, high, {}, metre_of));
    const std::size_t tile_count = kWalls.size() * (high - low);
    parallelFor(tile_count + slabs.size(), [&](std::size_t i) {
      progress.throwIfCancelled();
      if (i < tile_count) {
        paint_tile(low + static_cast<int>(i / kWalls.size()), kWalls[i % kWalls.size()]);
      } else {
        colourSlab(slabs[i - tile_count], window, shape);
      }
    });
  }
  for (int metre = bottom; metre < top; ++metre) {
    for (const Wall wall : kWalls) {
      if (Bytes& jpeg = tiles[metre - bottom][wall]; !jpeg.empty())
        album.tiles[{wall, metre}] = std::move(jpeg);
    }
  }
  return overviews;
}

}  // namespace plumbline
