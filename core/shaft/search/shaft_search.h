#pragma once

#include <optional>
#include <vector>

#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// A shaft in a cloud that is in metres, and has z roughly up.
struct ShaftPlace {
  /// Its z runs along the shaft from the bottom, through the middle of the plan, and its x and y along the
  /// walls.
  Pose cloud_from_shaft;
  Vector2 size = Vector2::Zero();
  double height = 0;
  bool rectangular = true;
  Vector2 inside = Vector2::Zero();     ///< near where the scanner stood
  std::optional<double> floor_sigma{};  ///< set if a floor lies at the bottom
  std::optional<double> ceiling_sigma{};
  double walled_height = 0;  ///< less than `height` where the scan thins out
  double score = 0;

  [[nodiscard]] Vector3 axis() const { return cloud_from_shaft.rotation * Vector3::UnitZ(); }
  [[nodiscard]] Vector3 middle() const { return cloud_from_shaft * Vector3(0, 0, height / 2); }
};

/// Looks among lobbies and clutter for spaces that are tall, closed and empty. The likeliest comes first.
std::vector<ShaftPlace> searchForShafts(std::vector<Vector3> cloud);

}  // namespace plumbline
