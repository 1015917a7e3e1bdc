#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/estimation/solvers/perturbation.h"
#include "core/foundation/results/method.h"

namespace plumbline {

struct SurfaceMatch {
  Pose target_from_source;
  /// Of a shift and a turn in the source's own axes. It is 0 in the directions that are free.
  Matrix6 information = Matrix6::Zero();
  int free_directions = 6;
  double overlap = 0;
  double rms = 0;
};

/// Of a point's distance along `normal`, by a shift and by a turn about the origin of `point`.
inline Vector6 jacobianAlong(const Vector3& normal, const Vector3& point) {
  return (Vector6() << normal, point.cross(normal)).finished();
}

/// Iterative closest points against one cloud, point to plane (Chen and Medioni 1992) or point to point (Besl
/// and McKay 1992), as Ratshidaho et al. use them. Pairs that are far longer than usual are rejected, and of
/// several that share a target only the shortest is kept. One thread at a time may use it.
class SurfaceMatcher {
 public:
  /// The points must be thinned to `spacing`, and not be empty.
  SurfaceMatcher(std::vector<Vector3> points, double spacing);
  ~SurfaceMatcher();

  /// In a direction that the geometry leaves free, such as along a flat wall, the guess is kept.
  [[nodiscard]] SurfaceMatch match(std::span<const Vector3> source, const Pose& guess, IcpMetric metric,
                                   double reach) const;

 private:
  struct Target;
  std::unique_ptr<Target> target_;
};

}  // namespace plumbline
