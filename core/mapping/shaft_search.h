#pragma once

#include "core/mapping/shaft_outline.h"

namespace plumbline {

/// A shaft in a cloud that has z up and is in metres.
struct ShaftPlace {
  std::optional<ShaftOutline> walls;  ///< nothing if it is not rectangular
  Eigen::AlignedBox2d plan;           ///< after the walls' turn
  Vector2 inside;                     ///< likewise; near where the scanner stood
  double bottom = 0;
  double top = 0;
  bool has_floor = false;  ///< at `bottom`
  bool has_ceiling = false;
};

/// Looks for the tall, empty space that walls enclose, among lobbies and clutter. Nothing if there is none.
std::optional<ShaftPlace> searchForShaft(std::vector<Vector3> points);

}  // namespace plumbline
