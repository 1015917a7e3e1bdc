#pragma once

#include <memory>
#include <span>

#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// The plane through the neighbours of a place, by their principal components (PCL).
struct LocalSurface {
  Vector3 centre;
  Vector3 normal;       ///< either way round
  Vector3 variances;    ///< along the principal axes, the normal's first
  double nearest = 0;   ///< the distance of the nearest neighbour
  double farthest = 0;  ///< and of the farthest; infinite if the cloud has too few points
};

/// Finds a cloud's points and its surface near any place. Several threads may ask at once.
class SurfaceIndex {
 public:
  /// `points` must not be empty.
  explicit SurfaceIndex(std::span<const Vector3> points);
  ~SurfaceIndex();

  struct Neighbour {
    std::size_t index = 0;
    double squared_distance = 0;
  };
  [[nodiscard]] Neighbour nearest(const Vector3& place) const;
  [[nodiscard]] LocalSurface surfaceAt(const Vector3& place, std::size_t neighbours) const;

 private:
  struct Tree;
  std::unique_ptr<Tree> tree_;
};

}  // namespace plumbline
