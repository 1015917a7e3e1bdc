#include "views/cloud/cloud_tiles.h"

#include "core/foundation/base/parallel.h"
#include "views/common/colours.h"

namespace plumbline {
namespace {

constexpr std::size_t kSlabsPerTile = 30;
constexpr double kShownBeyondPlan = 0.35;

/// How many of a slab's points, which are in random order, are shown up to this level.
std::size_t countUpTo(int detail, std::size_t points) {
  return detail < 0 ? 0 : points >> (2 * (kDetailLevels - 1 - detail));
}

Wall wallNearest(const Outline& walls, const CloudPoint& point) {
  return std::ranges::min(
      kWalls, {}, [&](Wall wall) { return inwardSign(wall) * (point.plan(normalAxis(wall)) - walls[wall]); });
}

void addSlab(const Slab& slab, int detail, const ShownCloud& shown, CloudColour colouring,
             PerWall<CloudTile>& tiles) {
  const auto scale = static_cast<float>(shown.deviation_scale);
  const QRgb of_height = heightColour(static_cast<float>((heightOf(slab.level) - shown.heights.low) /
                                                         std::max(kLevelSpacing, shown.heights.size())));
  const Eigen::AlignedBox2d around(shown.plan.min().array() - kShownBeyondPlan,
                                   shown.plan.max().array() + kShownBeyondPlan);
  for (std::size_t i = countUpTo(detail - 1, slab.points.size()); i < countUpTo(detail, slab.points.size());
       ++i) {
    const CloudPoint& point = slab.points[i];
    if (!around.contains(Vector2(point.x, point.y))) continue;
    QRgb colour = colouring == CloudColour::kHeight ? of_height : deviationColour(point.deviation / scale);
    if (colouring == CloudColour::kPhoto && !slab.colours.empty())
      colour = qRgb(slab.colours[i][0], slab.colours[i][1], slab.colours[i][2]);
    tiles[shown.walls ? wallNearest(*shown.walls, point) : Wall::kBack].add(point, colour);
  }
}

}  // namespace

CloudTiles makeCloudTiles(const ShownCloud& shown, CloudColour colouring, int details,
                          const Progress& progress) {
  const std::vector<Slab>& slabs = shown.cloud->slabs;
  // A tall shaft gets taller tiles, since each one costs time to draw however few its points.
  const std::size_t per_tile = std::max(kSlabsPerTile, slabs.size() / 16 + 1);
  std::vector<CloudTiles> groups((slabs.size() + per_tile - 1) / per_tile);
  parallelFor(groups.size(), [&](std::size_t i) {
    const auto group =
        std::span(slabs).subspan(i * per_tile, std::min(per_tile, slabs.size() - i * per_tile));
    for (int detail = 0; detail < details; ++detail) {
      progress.throwIfCancelled();
      PerWall<CloudTile> tiles;
      for (const Wall wall : kWalls)
        tiles[wall] = {
            {heightOf(group.front().level - 1), heightOf(group.back().level + 1)}, detail, wall, {}, {}};
      for (const Slab& slab : group) addSlab(slab, detail, shown, colouring, tiles);
      for (CloudTile& tile : tiles.values) {
        if (!tile.positions.empty()) groups[i].push_back(std::move(tile));
      }
    }
  });
  CloudTiles all;
  for (CloudTiles& group : groups) std::ranges::move(group, std::back_inserter(all));
  return all;
}

CloudTile makeLiveTile(const std::vector<std::shared_ptr<const Slab>>& slabs) {
  CloudTile tile;
  for (const auto& slab : slabs) tile.heights.high = std::max(tile.heights.high, heightOf(slab->level));
  tile.heights.low = std::min({0.0, heightOf(slabs.front()->level), heightOf(slabs.back()->level)});
  for (const auto& slab : slabs) {
    const QRgb colour = heightColour(
        static_cast<float>((heightOf(slab->level) - tile.heights.low) / (tile.heights.size() + 0.1)));
    for (std::size_t i = 0; i < slab->points.size(); i += slabs.size() / 300 + 1)
      tile.add(slab->points[i], colour);
  }
  return tile;
}

int finestDetailWithin(const CloudTiles& tiles, const TileFilter& filter, std::size_t budget) {
  std::array<std::size_t, kDetailLevels> added{};
  for (const CloudTile& tile : tiles) {
    if (filter.covers(tile)) added.at(tile.detail) += tile.positions.size();
  }
  int detail = 0;
  for (std::size_t total = added[0]; detail + 1 < kDetailLevels && total + added.at(detail + 1) <= budget;)
    total += added.at(++detail);
  return detail;
}

}  // namespace plumbline
