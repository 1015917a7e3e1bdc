#include "core/survey/imaging/colouring.h"

#include <opencv2/imgproc.hpp>

#include "core/formats/picture_codec.h"
#include "core/foundation/base/parallel.h"
#include "core/survey/imaging/wall_relief.h"

namespace plumbline {
namespace {

/// A photograph serves the heights within this distance of it.
constexpr double kPhotoReach = 1.15;

/// The photographs around a height that only ever rises.
class ViewWindow {
 public:
  ViewWindow(const Album& album, const PhotoLoader& load, const Cloud& cloud)
      : album_(album), load_(load), cloud_(cloud) {}

  /// With `wall`, only those that may see some of it.
  PhotoViews between(double low, double high, std::optional<Wall> wall = {}) {
    std::erase_if(views_, [&](const auto& entry) {
      return heightOf(album_.photos[entry.first]) < low - kPhotoReach - 1;
    });
    PhotoViews views;
    for (auto photo = std::ranges::lower_bound(album_.photos, low - kPhotoReach, {},
                                               [&](const Photo& p) { return heightOf(p); });
         photo != album_.photos.end() && heightOf(*photo) < high + kPhotoReach; ++photo) {
      if (wall && (photo->shaft_from_camera.rotation * Vector3::UnitZ()).dot(inwardNormal(*wall)) > 0.6)
        continue;
      auto& view = views_[photo - album_.photos.begin()];
      if (!view) view = std::make_shared<PhotoView>(album_, *photo, load_(photo->id), cloud_, kWorkingWidth);
      views.push_back(view);
    }
    return views;
  }

 private:
  [[nodiscard]] double heightOf(const Photo& photo) const { return album_.stations[photo.station].z(); }

  const Album& album_;
  const PhotoLoader& load_;
  const Cloud& cloud_;
  std::map<std::size_t, std::shared_ptr<const PhotoView>> views_;
};

/// About what the photographs resolve on the nearest wall.
int resolutionOf(const Album& album, const PhotoLoader& load, const Cloud& cloud, const ShaftShape& shape) {
  const Photo& photo = album.photos.front();
  const double distance = std::min(shape.mean().size(0), shape.mean().size(1)) / 2;
  const double resolved =
      PhotoView(album, photo, load(photo.id), cloud, kWorkingWidth).focalLength() / distance;
  return std::clamp(80 * static_cast<int>(std::lround(resolved / 80)), 160, 640);
}

void colourSlab(Slab& slab, ViewWindow& window, const ShaftShape& shape) {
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
  inTwoHalves(tiles.size(), [&](std::size_t begin, std::size_t end) {
    ViewWindow window(album, load, cloud);
    for (std::size_t i = begin; i < end; ++i) {
      if (end < tiles.size()) progress.report(i, end);
      progress.throwIfCancelled();
      const int metre = bottom + static_cast<int>(i);
      for (const Wall wall : kWalls) {
        const WallRelief relief = reliefOf(cloud, shape, {wall, metre}, album.pixels_per_metre);
        const Painting painting =
            paintSurface(window.between(metre, metre + 1, wall), relief.grid, HiddenParts::kLeaveOut);
        if (cv::countNonZero(painting.seen) > 0) tiles[i][wall] = encodeJpeg(painting.picture, 90);
        addToOverview(overviews[wall], metre, painting, relief);
      }
      for (Slab& slab : std::ranges::equal_range(cloud.slabs, metre, {}, metre_of))
        colourSlab(slab, window, shape);
    }
  });
  for (int metre = bottom; metre < top; ++metre) {
    for (const Wall wall : kWalls) {
      if (Bytes& jpeg = tiles[metre - bottom][wall]; !jpeg.empty())
        album.tiles[{wall, metre}] = std::move(jpeg);
    }
  }
  return overviews;
}

}  // namespace plumbline
