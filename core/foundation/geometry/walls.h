#pragma once

#include <array>
#include <cstdint>

#include "core/foundation/base/text.h"

namespace plumbline {

/// In the shaft frame, front is at -y, back at +y, left at -x and right at +x.
enum class Wall : std::uint8_t { kFront, kBack, kLeft, kRight };

constexpr auto namesOf(Wall /*unused*/) {
  return std::array{"front", "back", "left", "right"};
}

inline constexpr std::array<Wall, 4> kWalls{Wall::kFront, Wall::kBack, Wall::kLeft, Wall::kRight};

inline Text labelOf(Wall wall) {
  const std::array labels{Text::tr("front wall"), Text::tr("back wall"), Text::tr("left wall"),
                          Text::tr("right wall")};
  return labels.at(static_cast<std::size_t>(wall));
}

template <class T>
struct PerWall {
  std::array<T, 4> values{};

  T& operator[](Wall wall) { return values[static_cast<std::size_t>(wall)]; }
  const T& operator[](Wall wall) const { return values[static_cast<std::size_t>(wall)]; }
};

/// Plan axes are numbered as vector components: 0 is x, 1 is y.
constexpr int normalAxis(Wall wall) {
  return wall == Wall::kFront || wall == Wall::kBack ? 1 : 0;
}

constexpr int alongAxis(Wall wall) {
  return 1 - normalAxis(wall);
}

constexpr Wall lowWall(int axis) {
  return axis == 0 ? Wall::kLeft : Wall::kFront;
}

constexpr Wall highWall(int axis) {
  return axis == 0 ? Wall::kRight : Wall::kBack;
}

/// +1 if the shaft's inside lies towards larger coordinates from this wall, else -1.
constexpr double inwardSign(Wall wall) {
  return wall == lowWall(normalAxis(wall)) ? 1 : -1;
}

/// Turns a wall's slope (normal coordinate over along coordinate) into an anticlockwise angle.
constexpr double turnPerSlope(Wall wall) {
  return normalAxis(wall) == 1 ? 1 : -1;
}

/// A rectangle in plan: each wall's coordinate on its normal axis.
struct Outline : PerWall<double> {
  [[nodiscard]] double size(int axis) const { return (*this)[highWall(axis)] - (*this)[lowWall(axis)]; }
  [[nodiscard]] double centre(int axis) const {
    return ((*this)[highWall(axis)] + (*this)[lowWall(axis)]) / 2;
  }
};

}  // namespace plumbline
