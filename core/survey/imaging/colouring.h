#pragma once

#include <opencv2/core/mat.hpp>

#include "core/foundation/base/progress.h"
#include "core/shaft/walls/shaft_shape.h"
#include "core/survey/imaging/album.h"

namespace plumbline {

/// A wall's mosaic at one pixel to a cell, top row first, for finding defects.
struct WallOverview {
  int top_metre = 0;
  cv::Mat picture;
  cv::Mat bare;     ///< non-zero where the wall itself was photographed
  cv::Mat fixture;  ///< the same for what is fixed to it
};

/// Gives the cloud its colours and the album its mosaics. Only a few metres' photographs are held at a time.
PerWall<WallOverview> colourShaft(Album& album, const PhotoLoader& load, Cloud& cloud,
                                  const ShaftShape& shape, const Progress& progress);

}  // namespace plumbline
