#include "core/shaft/obstructions/role_choices.h"

#include <algorithm>

#include "core/foundation/geometry/anchor.h"

namespace plumbline {
namespace {

/// How far reprocessing may move an obstruction: so far, plus a part of its size.
struct RoleMatchOptions {
  double in_height_m = 0.12;
  double height_parts = 3;
  double in_plan_m = 0.08;
  double width_parts = 5;
};
constexpr RoleMatchOptions kRoleMatch;

std::vector<Obstruction>::const_iterator meantBy(const RoleChoice& choice,
                                                 const std::vector<Obstruction>& obstructions,
                                                 const Trajectory& frame_from_base) {
  const Vector3 middle = poseAt(frame_from_base, choice.anchor) * choice.middle_from_base;
  // In units of what reprocessing may change. A bracket and its rail differ in their extent alone.
  const auto distance = [&](const Obstruction& obstruction) {
    const Vector3 size = obstruction.box.sizes();
    const Vector3 apart = obstruction.box.center() - middle;
    const double in_height =
        kRoleMatch.in_height_m + std::min(size.z(), choice.extent) / kRoleMatch.height_parts;
    return Vector3(apart.head<2>().norm() /
                       (kRoleMatch.in_plan_m + size.head<2>().maxCoeff() / kRoleMatch.width_parts),
                   apart.z() / in_height, (size.z() - choice.extent) / (2 * in_height))
        .norm();
  };
  const auto best = std::ranges::min_element(obstructions, {}, distance);
  return best != obstructions.end() && distance(*best) < 1 ? best : obstructions.end();
}

}  // namespace

void chooseRole(std::vector<RoleChoice>& choices, const std::vector<Obstruction>& obstructions, int id,
                Role role, const Trajectory& shaft_from_base) {
  const auto chosen = std::ranges::find(obstructions, id, &Obstruction::id);
  if (chosen == obstructions.end()) return;
  std::erase_if(choices, [&](const RoleChoice& choice) {
    return meantBy(choice, obstructions, shaft_from_base) == chosen;
  });
  const TimedPose& anchor = nodeNearestInHeight(shaft_from_base, chosen->height);
  choices.push_back(
      {anchor.time, anchor.pose.inverse() * chosen->box.center(), chosen->box.sizes().z(), role});
}

int applyRoles(std::vector<Obstruction>& obstructions, const std::vector<RoleChoice>& choices,
               const Trajectory& frame_from_base) {
  for (Obstruction& obstruction : obstructions) obstruction.role = obstruction.default_role;
  int unmatched = 0;
  for (const RoleChoice& choice : choices) {
    const auto meant = meantBy(choice, obstructions, frame_from_base);
    if (meant == obstructions.cend()) {
      ++unmatched;
    } else {
      obstructions[meant - obstructions.cbegin()].role = choice.role;
    }
  }
  return unmatched;
}

}  // namespace plumbline
