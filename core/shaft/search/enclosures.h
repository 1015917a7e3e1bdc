#pragma once

#include "core/foundation/geometry/walls.h"
#include "core/shaft/search/even_cloud.h"

namespace plumbline {

constexpr double kWidestShaft = 12;
/// A point this close to a face is on it.
constexpr double kFaceReach = 0.06;

/// A rectangle in plan with walls on its sides over some height.
struct Enclosure {
  Outline outline;
  double score = 0;  ///< about the height that is closed, less for what stands inside
  double walled_height = 0;
  double least_share = 0;  ///< how much of that height its poorest side shows
};

inline Eigen::AlignedBox2d planBox(const Outline& outline) {
  return {Vector2(outline[Wall::kLeft], outline[Wall::kFront]),
          Vector2(outline[Wall::kRight], outline[Wall::kBack])};
}

/// Scores every rectangle that the densest upright faces make, by how much of its sides shows and how little
/// stands inside.
///
/// The best first. The cloud's walls must lie along its axes. Doors, or one open side, are allowed for.
std::vector<Enclosure> findEnclosures(const EvenCloud& cloud);

}  // namespace plumbline
