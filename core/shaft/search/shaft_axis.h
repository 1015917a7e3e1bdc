#pragma once

#include <vector>

#include "core/foundation/geometry/pose.h"
#include "core/foundation/geometry/walls.h"

namespace plumbline {

/// The direction near +z that the cloud's walls run along. It may be up to about 12 degrees from it.
/// It is the least eigenvector of the scatter of their normals, with the inliers narrowed round by round.
Vector3 wallsAxis(const std::vector<Vector3>& points);

/// The same from the four RANSAC planes of one shaft, whose axis is already close to +z.
Vector3 axisOfFaces(const std::vector<Vector3>& points, const Outline& outline);

/// The turns about +z under which the points crowd most on lines along the axes, the best first.
std::vector<double> sharpestTurns(const std::vector<Vector3>& points);

}  // namespace plumbline
