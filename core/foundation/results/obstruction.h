#pragma once

#include <vector>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/time.h"
#include "core/foundation/geometry/pose.h"
#include "core/foundation/geometry/walls.h"

namespace plumbline {

/// What stands farther out of a wall than this is an obstruction.
constexpr double kLeastObstruction = 0.025;

/// Only structure limits the clear box. A design size must also fit with all that is undecided.
enum class Role : std::uint8_t { kStructure, kEquipment, kUndecided, kTemporary };

constexpr auto namesOf(Role /*unused*/) {
  return std::array{"structure", "equipment", "undecided", "temporary"};
}

inline constexpr std::array kRoles{Role::kStructure, Role::kEquipment, Role::kUndecided, Role::kTemporary};

inline Text labelOf(Role role) {
  return std::array{Text::tr("Structure"), Text::tr("Equipment"), Text::tr("Undecided"),
                    Text::tr("Temporary")}
      .at(static_cast<std::size_t>(role));
}

enum class ObstructionKind : std::uint8_t {
  kProjection,
  kRiser,
  kFreeStanding,
  kColumn,
  kScaffolding,
  kGuideRail,
  kBracket,
  kRope,
  kDoorGear
};

constexpr auto namesOf(ObstructionKind /*unused*/) {
  return std::array{"projection", "riser",   "free_standing", "column",   "scaffolding",
                    "guide_rail", "bracket", "rope",          "door_gear"};
}

inline Text labelOf(ObstructionKind kind) {
  return std::array{Text::tr("Projection"),    Text::tr("Pipe or duct"), Text::tr("Free in the shaft"),
                    Text::tr("Corner column"), Text::tr("Scaffolding"),  Text::tr("Guide rail"),
                    Text::tr("Rail bracket"),  Text::tr("Rope"),         Text::tr("Door gear")}
      .at(static_cast<std::size_t>(kind));
}

/// Whether the kind says what it is, and not only how it stands.
constexpr bool isRecognised(ObstructionKind kind) {
  return kind > ObstructionKind::kFreeStanding;
}

struct Obstruction {
  int id = 0;  ///< from 1, upwards
  ObstructionKind kind = ObstructionKind::kProjection;
  Role role = Role::kUndecided;
  Role default_role = Role::kUndecided;
  Wall wall = Wall::kFront;  ///< the nearest
  double along = 0;          ///< of its middle
  double height = 0;
  Measured depth;             ///< how far it reaches from that wall
  Eigen::AlignedBox3d box{};  ///< around what was seen of it, and back to the wall if it is fixed there
  double datum_sigma = 0;     ///< of its place in plan

  /// Where the clear box's `side` must stand to keep out of it.
  [[nodiscard]] double faceFrom(Wall side) const {
    return (inwardSign(side) > 0 ? box.max() : box.min())[normalAxis(side)];
  }
  /// Sets `along` and `height` from the box.
  void findMiddle() {
    along = box.center()[alongAxis(wall)];
    height = box.center().z();
  }
};

/// Two guide rails that face each other.
struct GuidePair {
  int first_rail = 0;  ///< obstructions' ids
  int second_rail = 0;
  bool of_car = true;  ///< otherwise the counterweight's
  Measured distance;   ///< between the tips of the blades
  std::vector<Measured> bracket_heights{};
};

/// The inspector's role for an obstruction. It is tied to the rig's path, so that it survives reprocessing.
struct RoleChoice {
  Time anchor;
  Vector3 middle_from_base = Vector3::Zero();
  double extent = 0;  ///< the obstruction's, in height
  Role role = Role::kUndecided;
};

}  // namespace plumbline
