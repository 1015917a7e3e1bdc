#pragma once

#include <functional>

#include "core/shaft/measures/wall_faces.h"

namespace plumbline {

/// Points that stand proud of the walls and belong to one thing.
struct Piece {
  std::vector<Vector3> points{};
  Eigen::AlignedBox3d seen{};  ///< around the points
  bool upright = false;        ///< it runs up the shaft, as a pipe or a rail does

  void add(const Vector3& point) {
    points.push_back(point);
    seen.extend(point);
  }
};

inline Eigen::AlignedBox3d grownBy(const Eigen::AlignedBox3d& box, double margin) {
  return {box.min().array() - margin, box.max().array() + margin};
}

/// Fewer points than this at each level are strays, such as glare.
using FewestPoints = std::function<std::size_t(int level)>;

/// Euclidean clustering, after which clusters are split at corners and joined across shadows. What runs up
/// the shaft is taken out first, so that a pipe does not join all that it passes into one.
/// `points` are in the order of their levels.
std::vector<Piece> sortIntoPieces(const std::vector<Vector3>& points, const WallFaces& faces,
                                  const FewestPoints& fewest);

}  // namespace plumbline
