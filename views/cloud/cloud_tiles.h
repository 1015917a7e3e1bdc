#pragma once

#include <QRgb>
#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/trajectory.h"
#include "views/plots/height_plots.h"

namespace plumbline {

/// Levels of detail add up: level 0 is an even 1/256 of the points, and each further level brings the total
/// to four times as many.
constexpr int kDetailLevels = 5;

/// The points of one stretch of height at one level of detail, ready for the graphics card.
struct CloudTile {
  Range heights;
  int detail = 0;
  Wall wall = Wall::kBack;
  std::vector<std::array<float, 3>> positions;
  std::vector<std::array<std::uint8_t, 3>> colours;

  void add(const CloudPoint& point, QRgb colour) {
    positions.push_back({point.x, point.y, point.z});
    colours.push_back({static_cast<std::uint8_t>(qRed(colour)), static_cast<std::uint8_t>(qGreen(colour)),
                       static_cast<std::uint8_t>(qBlue(colour))});
  }
};

using CloudTiles = std::vector<CloudTile>;

enum class CloudColour : std::uint8_t { kDeviation, kHeight, kPhoto };

/// What the 3D view takes of a shaft or a room.
struct ShownCloud {
  std::shared_ptr<const Cloud> cloud;
  std::shared_ptr<const Trajectory> path;
  Range heights;
  Eigen::AlignedBox2d plan;  ///< what lies well outside it, as through an open door, would hide the rest
  double deviation_scale = 0;
  bool deviations_first = false;       ///< whether they are the colouring to begin with
  std::optional<Outline> walls{};      ///< with these, each tile is of one wall, which can then be hidden
  std::optional<double> cut_off_at{};  ///< the height above which nothing is shown at first
};

/// The first `details` levels.
CloudTiles makeCloudTiles(const ShownCloud& shown, CloudColour colouring, int details,
                          const Progress& progress = {});

/// A growing cloud, thinned to what is quick to draw, and coloured by height.
CloudTile makeLiveTile(const std::vector<std::shared_ptr<const Slab>>& slabs);

[[nodiscard]] inline bool overlaps(const Range& a, const Range& b) {
  return a.low <= b.high && b.low <= a.high;
}

struct TileFilter {
  Range heights;
  PerWall<bool> hidden;

  [[nodiscard]] bool covers(const CloudTile& tile) const {
    return !hidden[tile.wall] && overlaps(tile.heights, heights);
  }
};

/// The finest level at which the tiles that `filter` covers hold at most `budget` points; at least level 0.
int finestDetailWithin(const CloudTiles& tiles, const TileFilter& filter, std::size_t budget);

}  // namespace plumbline
