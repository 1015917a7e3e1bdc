#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace plumbline {

/// It selects the estimator. Whatever hangs on it is a switch with no default, so that the compiler lists the
/// places which a new kind must be added to.
enum class RigKind : std::uint8_t { kShaft, kBackpack, kCart, kBoom, kStereo, kDepth };

/// What gives a rig's path through a space. A shaft's rig is not made for one.
enum class MapsBy : std::uint8_t { kNothing, kLidars, kCameras };

struct RigTraits {
  const char* name = nullptr;  ///< in files
  MapsBy maps_by = MapsBy::kNothing;
  bool has_drivers = false;  ///< otherwise its own software records it
};

constexpr RigTraits traitsOf(RigKind kind) {
  switch (kind) {
    case RigKind::kShaft:
      return {.name = "shaft", .maps_by = MapsBy::kNothing, .has_drivers = true};
    case RigKind::kBackpack:
      return {.name = "backpack", .maps_by = MapsBy::kLidars, .has_drivers = true};
    case RigKind::kCart:
      return {.name = "cart", .maps_by = MapsBy::kLidars, .has_drivers = true};
    case RigKind::kBoom:
      return {.name = "boom", .maps_by = MapsBy::kCameras, .has_drivers = false};
    case RigKind::kStereo:
      return {.name = "stereo", .maps_by = MapsBy::kCameras, .has_drivers = false};
    case RigKind::kDepth:
      return {.name = "depth", .maps_by = MapsBy::kCameras, .has_drivers = false};
  }
  return {};
}

constexpr bool mapsSpaces(RigKind kind) {
  return traitsOf(kind).maps_by != MapsBy::kNothing;
}

constexpr std::size_t countRigKinds() {
  std::size_t count = 0;
  while (traitsOf(static_cast<RigKind>(count)).name != nullptr) ++count;
  return count;
}

constexpr auto namesOf(RigKind /*unused*/) {
  std::array<const char*, countRigKinds()> names{};
  for (std::size_t i = 0; i < names.size(); ++i) names[i] = traitsOf(static_cast<RigKind>(i)).name;
  return names;
}

}  // namespace plumbline
