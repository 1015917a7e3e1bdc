#pragma once

#include "core/survey/imaging/photo_view.h"

namespace plumbline {

/// The side, in pixels, of the cells that a picture is painted in.
constexpr int kCellPixels = 8;
constexpr std::uint8_t kUnseenGrey = kUnseenColour[0];

/// The corners of a picture's cells, row by row from the top left.
struct SurfaceGrid {
  int rows = 0;
  int columns = 0;
  std::vector<SurfacePoint> points;
};

enum class HiddenParts : std::uint8_t { kLeaveOut, kFill };

struct Painting {
  cv::Mat picture;
  cv::Mat seen;  ///< a byte for each cell
};

/// Detail comes from the best view nearly alone, so that nothing shows twice. Brightness is blended widely,
/// so that no seam shows.
Painting paintSurface(const PhotoViews& views, const SurfaceGrid& grid, HiddenParts hidden);

/// Nothing if no view sees the point.
std::optional<Colour> blendedColour(const PhotoViews& views, const SurfacePoint& point);

}  // namespace plumbline
