#include "views/cloud/cloud_tiles.h"

#include <algorithm>

#include "views/common/colours.h"

namespace plumbline {
namespace {

constexpr std::size_t kSlabsPerTile = 30;
constexpr double kShownBeyondWalls = 0.35;

/// How many of a slab's points, which are in random order, are shown up to this level.
std::size_t countUpTo(int detail, std::size_t points) {
  return detail < 0 ? 0 : points >> (2 * (kDetailLevels - 1 - detail));
}

}  // namespace

CloudTiles makeCloudTiles(const Inspection& inspection, const Progress& progress) {
  const InspectionResult& result = inspection.result;
  const auto scale = static_cast<float>(deviationScale(result));
  const auto near_shaft = [&](const CloudPoint& point) {
    return std::ranges::all_of(result.walls, [&](const WallResult& wall) {
      return inwardSign(wall.wall) * (point.plan(normalAxis(wall.wall)) - wall.position) > -kShownBeyondWalls;
    });
  };
  CloudTiles tiles;
  const std::vector<Slab>& slabs = inspection.cloud.slabs;
  for (std::size_t first = 0; first < slabs.size(); first += kSlabsPerTile) {
    progress.report(first, slabs.size());
    const auto group = std::span(slabs).subspan(first, std::min(kSlabsPerTile, slabs.size() - first));
    for (int detail = 0; detail < kDetailLevels; ++detail) {
      CloudTile tile{{heightOf(group.front().level - 1), heightOf(group.back().level + 1)}, detail, {}, {}};
      for (const auto& [level, points] : group) {
        for (std::size_t i = countUpTo(detail - 1, points.size()); i < countUpTo(detail, points.size());
             ++i) {
          if (!near_shaft(points[i])) continue;
          tile.add(points[i], deviationColour(points[i].deviation / scale));
        }
      }
      if (!tile.positions.empty()) tiles.push_back(std::move(tile));
    }
  }
  return tiles;
}

CloudTile makeLiveTile(const std::vector<std::shared_ptr<const Slab>>& slabs) {
  CloudTile tile;
  for (const auto& slab : slabs) tile.heights.high = std::max(tile.heights.high, heightOf(slab->level));
  tile.heights.low = std::min(0.0, heightOf(slabs.back()->level));
  for (const auto& slab : slabs) {
    const QRgb colour = heightColour(
        static_cast<float>((heightOf(slab->level) - tile.heights.low) / (tile.heights.size() + 0.1)));
    for (std::size_t i = 0; i < slab->points.size(); i += slabs.size() / 300 + 1)
      tile.add(slab->points[i], colour);
  }
  return tile;
}

int finestDetailWithin(const CloudTiles& tiles, const Range& visible, std::size_t budget) {
  std::array<std::size_t, kDetailLevels> added{};
  for (const CloudTile& tile : tiles) {
    if (overlaps(tile.heights, visible)) added.at(tile.detail) += tile.positions.size();
  }
  int detail = 0;
  for (std::size_t total = added[0]; detail + 1 < kDetailLevels && total + added.at(detail + 1) <= budget;)
    total += added.at(++detail);
  return detail;
}

}  // namespace plumbline
