#pragma once

#include <memory>
#include <vector>

#include "core/foundation/geometry/pose.h"

namespace plumbline {

struct SurfaceSpot {
  Vector3 point;   ///< the mean of a few neighbours
  Vector3 normal;  ///< either way round
  double gap = 0;  ///< from the place asked about to the nearest point
};

/// Finds the surface of a cloud near any place.
class SurfaceIndex {
 public:
  /// At least 20 points.
  explicit SurfaceIndex(std::vector<Vector3> points);
  ~SurfaceIndex();

  [[nodiscard]] SurfaceSpot near(const Vector3& place) const;

 private:
  struct Tree;
  std::unique_ptr<Tree> tree_;
};

}  // namespace plumbline
