#include "core/survey/detection/suggestions.h"

#include <opencv2/imgproc.hpp>

#include "core/formats/picture_codec.h"
#include "core/foundation/base/parallel.h"
#include "core/shaft/walls/deviation_map.h"
#include "core/survey/detection/cracks.h"
#include "core/survey/detection/stains.h"
#include "core/survey/imaging/blending.h"

namespace plumbline {
namespace {

struct CrackSearchOptions {
  int metres_at_once = 3;
  int margin_cells = 5;  ///< the window that must be bare wall
  int stain_edge_cells = 5;
  double straight_joint_m = 0.2;
  double joining_reach_m = 0.25;
  double shortest_m = 0.12;
  double least_wander_m = 0.02;  ///< across its length
  double path_tolerance_m = 0.006;
};
constexpr CrackSearchOptions kCrackSearch;

struct BulgeOptions {
  double least_peak_m = 0.008;
  double least_area_cells = 4;
  double tallest_m = 3;  ///< what runs on for metres is a skewed wall or a duct
};
constexpr BulgeOptions kBulge;

using Path2 = std::vector<cv::Point>;

/// Puts the pixels of a picture of a wall onto the wall.
struct PictureFrame {
  const ShaftShape& shape;
  Wall wall;
  double top;
  Vector2 metres_per_pixel;

  [[nodiscard]] Finding suggestion(const char* kind, Shape form, const Path2& pixels) const {
    Finding finding;
    finding.kind = kind;
    finding.status = FindingStatus::kSuggested;
    finding.shape = form;
    for (const cv::Point& pixel : pixels)
      finding.points.push_back(shape.pointOn(wall,
                                             shape.alongAt(wall, (pixel.x + 0.5) * metres_per_pixel.x()),
                                             top - (pixel.y + 0.5) * metres_per_pixel.y()));
    return finding;
  }
};

/// Joins paths whose ends nearly meet, as those of one crack do across two pictures or past a rail.
void joinPaths(std::vector<Path2>& paths, double reach) {
  for (std::size_t a = 0; a < paths.size(); ++a) {
    for (std::size_t b = a + 1; b < paths.size(); ++b) {
      for (int ends = 0; ends < 4; ++ends) {
        std::ranges::reverse(ends % 2 == 0 ? paths[a] : paths[b]);
        if (cv::norm(paths[a].back() - paths[b].front()) > reach) continue;
        paths[a].insert(paths[a].end(), paths[b].begin(), paths[b].end());
        paths.erase(paths.begin() + static_cast<std::ptrdiff_t>(b));
        b = a;
        break;
      }
    }
  }
}

std::vector<Path2> cracksOn(const Album& album, Wall wall, const WallOverview& overview, const Stains& stains,
                            const Progress& progress) {
  const int per_metre = album.pixels_per_metre;
  const int cells = per_metre / kCellPixels;
  cv::Mat bare;
  cv::erode(overview.bare, bare, cv::Mat::ones(kCrackSearch.margin_cells, kCrackSearch.margin_cells, CV_8U),
            {-1, -1}, 1, cv::BORDER_CONSTANT, 0);
  // A stain's ragged edge is full of short dark lines.
  for (const auto* outlines : {&stains.rust, &stains.water})
    cv::polylines(bare, *outlines, true, 0, kCrackSearch.stain_edge_cells);
  std::vector<Path2> paths;
  for (int first = 0; first < bare.rows / cells; first += kCrackSearch.metres_at_once) {
    progress.throwIfCancelled();
    const int count = std::min(kCrackSearch.metres_at_once, bare.rows / cells - first);
    cv::Mat picture(count * per_metre, bare.cols * kCellPixels, CV_8UC3, cv::Scalar::all(kUnseenGrey));
    for (int i = 0; i < count; ++i) {
      const auto tile = album.tiles.find({wall, overview.top_metre - 1 - first - i});
      if (tile != album.tiles.end())
        decodePicture(jpegImage({}, tile->second))
            .copyTo(picture.rowRange(i * per_metre, (i + 1) * per_metre));
    }
    cv::Mat mask;
    cv::resize(bare.rowRange(first * cells, (first + count) * cells), mask, picture.size(), 0, 0,
               cv::INTER_NEAREST);
    for (Crack& crack :
         findCracks(picture, mask, {.straight_pixels = cvRound(kCrackSearch.straight_joint_m * per_metre)})) {
      for (cv::Point& point : crack.path) point.y += first * per_metre;
      paths.push_back(std::move(crack.path));
    }
  }
  joinPaths(paths, kCrackSearch.joining_reach_m * per_metre);
  std::erase_if(paths, [&](const Path2& path) {
    const cv::Rect box = cv::boundingRect(path);
    return std::max(box.width, box.height) < kCrackSearch.shortest_m * per_metre ||
           std::min(box.width, box.height) < kCrackSearch.least_wander_m * per_metre;
  });
  for (Path2& path : paths)
    cv::approxPolyDP(Path2(path), path, kCrackSearch.path_tolerance_m * per_metre, false);
  return paths;
}

}  // namespace

Findings suggestFromMosaics(const Album& album, const PerWall<WallOverview>& overviews,
                            const ShaftShape& shape, const Progress& progress) {
  PerWall<Findings> found;
  parallelFor(kWalls.size(), [&](std::size_t i) {
    const Wall wall = kWalls[i];
    const WallOverview& overview = overviews[wall];
    const double pixel = 1.0 / album.pixels_per_metre;
    const PictureFrame coarse{shape, wall, 1.0 * overview.top_metre, Vector2::Constant(kCellPixels * pixel)};
    const PictureFrame fine{shape, wall, coarse.top, Vector2::Constant(pixel)};
    const Stains stains = findStains(overview, 1 / (kCellPixels * pixel));
    for (const Path2& outline : stains.rust)
      found[wall].push_back(coarse.suggestion("corrosion", Shape::kOutline, outline));
    for (const Path2& outline : stains.water)
      found[wall].push_back(coarse.suggestion("water", Shape::kOutline, outline));
    for (const Path2& path : cracksOn(album, wall, overview, stains, progress))
      found[wall].push_back(fine.suggestion("crack", Shape::kLine, path));
  });
  Findings all;
  for (const Findings& some : found.values) all.insert(all.end(), some.begin(), some.end());
  return all;
}

Findings suggestBulges(const PerWall<DeviationMap>& maps, const ShaftShape& shape) {
  Findings bulges;

  for (const Wall wall : kWalls) {
    const Eigen::ArrayXXf cells = withoutLevels(maps[wall]).cells;
    if (cells.size() == 0) continue;
    cv::Mat_<float> proud(static_cast<int>(cells.rows()), static_cast<int>(cells.cols()));
    for (int row = 0; row < proud.rows; ++row) {
      for (int column = 0; column < proud.cols; ++column)
        proud(proud.rows - 1 - row, column) = std::isnan(cells(row, column)) ? 0 : cells(row, column);
    }
    cv::medianBlur(proud, proud, 3);
    std::vector<Path2> outlines;
    cv::findContours(proud > kBulge.least_peak_m / 2, outlines, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    const PictureFrame frame{shape,
                             wall,
                             heightOf(maps[wall].first_level + proud.rows) - kLevelSpacing / 2,
                             {DeviationMap::kCellWidth, kLevelSpacing}};
    for (const Path2& outline : outlines) {
      double peak = 0;
      const cv::Rect box = cv::boundingRect(outline);
      cv::minMaxLoc(proud(box), nullptr, &peak);
      if (peak >= kBulge.least_peak_m && cv::contourArea(outline) >= kBulge.least_area_cells &&
          box.height * kLevelSpacing < kBulge.tallest_m)
        bulges.push_back(frame.suggestion("bulge", Shape::kOutline, outline));
    }
  }
  return bulges;
}

}  // namespace plumbline
