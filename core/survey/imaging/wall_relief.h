#pragma once

#include "core/shaft/walls/shaft_shape.h"
#include "core/survey/imaging/blending.h"

namespace plumbline {

enum class Relief : std::uint8_t { kOpening, kWall, kFixture, kRecess };

/// What one sees when looking straight at one metre of one wall: the wall, or what is fixed in front of it.
struct WallRelief {
  SurfaceGrid grid;
  cv::Mat kinds;  ///< a Relief for each point of the grid
};

WallRelief reliefOf(const Cloud& cloud, const ShaftShape& shape, const Album::TileKey& tile,
                    int pixels_per_metre);

}  // namespace plumbline
