#pragma once

#include "core/simulation/box_world.h"

namespace plumbline {

enum class SiteKind : std::uint8_t { kFloor, kRoom, kCorridor, kLoop };
constexpr auto namesOf(SiteKind /*unused*/) {
  return std::array{"floor", "room", "corridor", "loop"};
}

/// A part of a building with known geometry, and a way through it. Its floor is at height 0.
struct Site {
  static constexpr double kCeiling = 2.8;
  static constexpr double kWallThickness = 0.15;

  BoxWorld world;
  std::vector<Vector2> route;
  std::vector<std::array<Vector2, 2>> wall_lines;  ///< their middles
  std::vector<Vector2> free_corners;               ///< inner corners that no furniture hides

  /// Each door is given by its middle's distance from `from`.
  void addWall(const Vector2& from, const Vector2& to, const std::vector<double>& doors = {});
};

/// `kFloor` is four rooms along a corridor. `kRoom` and `kCorridor` have the sizes of Jung et al.'s test
/// sites. `kLoop` is a corridor that returns to its start after 130 m. The seed places the clutter.
Site makeSite(SiteKind kind, std::uint64_t seed);

/// Both faces of every wall, as a DXF.
std::string drawingOf(const Site& site);

}  // namespace plumbline
