#pragma once

#include <optional>
#include <vector>

#include "core/estimation/point_clouds/thinning.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

// PCL's points are floats, so give these a centred cloud.

/// The normals, either way round, at up to `most` of the points. Those not on a flat surface are left out.
std::vector<Vector3> flatNormals(const std::vector<Vector3>& points, double radius, std::size_t most);

struct DominantPlane {
  Vector3 normal;
  std::vector<Vector3> points;
};

/// The plane that most points lie within `reach` of, among those within `turn` radians of facing `direction`.
std::optional<DominantPlane> dominantPlane(const std::vector<Vector3>& points, const Vector3& direction,
                                           double turn, double reach);

/// The indices of each group of points that are joined by steps shorter than `reach`.
std::vector<std::vector<std::size_t>> euclideanClusters(const std::vector<Vector3>& points, double reach);

}  // namespace plumbline
