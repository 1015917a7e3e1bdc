#pragma once

#include "core/simulation/box_world.h"
#include "core/simulation/frame_models.h"

namespace plumbline {

enum class SiteKind : std::uint8_t {
  kFloor,
  kRoom,
  kCorridor,
  kLoop,
  kMine,
  kJerk,
  kFreeMotion,
  kLargeTurns
};
constexpr auto namesOf(SiteKind /*unused*/) {
  return std::array{"floor", "room", "corridor", "loop", "mine", "jerk", "free-motion", "large-turns"};
}

/// A part of a building with known geometry, and a way through it. Its floor is at height 0.
struct Site {
  static constexpr double kCeiling = 2.8;
  static constexpr double kWallThickness = 0.15;

  BoxWorld world;
  std::vector<Vector2> route;
  std::vector<std::array<Vector2, 2>> wall_lines;  ///< their middles
  std::vector<Vector2> free_corners;               ///< inner corners that no furniture hides

  RayCaster rock;       ///< if set, the site is this in place of `world`
  double grain = 0.07;  ///< of its surfaces' mottling
  /// If set, the rig is on a boom and has no route: its slew and its luff after so many seconds.
  std::function<Vector2(double)> boom;

  [[nodiscard]] double cast(const Vector3& origin, const Vector3& direction) const {
    return rock ? rock(origin, direction) : world.cast(origin, direction);
  }
  /// Each door is given by its middle's distance from `from`.
  void addWall(const Vector2& from, const Vector2& to, const std::vector<double>& doors = {});
};

/// `kFloor` is four rooms along a corridor. `kRoom` and `kCorridor` have the sizes of Jung et al.'s test
/// sites. `kLoop` is a corridor that returns to its start after 130 m. `kMine` is a rough gallery with two
/// bends and a route of 8.7 m. The rest are a boom's three motions in a hall. The seed places the clutter.
Site makeSite(SiteKind kind, std::uint64_t seed);

/// A round gallery along a line. Its wall goes in and out by `roughness`.
RayCaster galleryAlong(std::vector<Vector2> line, double roughness);

/// Both faces of every wall, as a DXF.
std::string drawingOf(const Site& site);

}  // namespace plumbline
