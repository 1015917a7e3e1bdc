#pragma once

#include <optional>
#include <vector>

#include "core/foundation/geometry/pose.h"
#include "core/simulation/box_world.h"
#include "core/simulation/scenario.h"

namespace plumbline {

enum class Surface : std::uint8_t { kWall, kSteel, kLobby };

struct Sighting {
  double distance = 0;
  Surface surface = Surface::kWall;
  Wall wall = Wall::kBack;  ///< that lies in this direction
};

/// A shaft with known geometry. Its axes are the shaft frame's; the origin is the nominal middle of the pit.
class ShaftWorld {
 public:
  ShaftWorld(ShaftSpec spec, std::uint64_t seed);

  /// The wall's coordinate on its normal axis, ignoring doors and fixtures.
  [[nodiscard]] double wallPosition(Wall wall, double along, double height) const;

  /// The coordinate of its face on its wall's normal axis.
  [[nodiscard]] double facePosition(const Protrusion& protrusion) const;

  /// The first surface along a unit `direction` that is not steep.
  [[nodiscard]] Sighting look(const Vector3& origin, const Vector3& direction) const;

  /// Along any direction, and with the level faces: the pit floor, sills, lintels and the lobbies' floors.
  [[nodiscard]] double castAnyWay(const Vector3& origin, const Vector3& direction) const;
  [[nodiscard]] const ShaftSpec& spec() const { return spec_; }
  [[nodiscard]] const std::vector<double>& sills() const { return sills_; }

 private:
  struct Fixture {
    Vector2 low;
    Vector2 high;
    double repeat = 0;  ///< brackets come at this spacing in height; 0 runs the whole way
  };

  [[nodiscard]] std::optional<double> throughDoor(const Vector3& hit, const Vector3& direction) const;
  [[nodiscard]] Sighting pastBeams(const Vector3& origin, const Vector3& direction,
                                   const Sighting& side) const;
  [[nodiscard]] double nearestFixture(const Vector3& origin, const Vector3& direction) const;

  void addFixtures();
  void addProtrusion(const Protrusion& protrusion);
  void addScaffolding();

  ShaftSpec spec_;
  std::vector<double> sills_;
  PerWall<std::vector<double>> unevenness_;  ///< every centimetre of height
  std::vector<Fixture> fixtures_;
  BoxWorld solids_;
};

}  // namespace plumbline
