#pragma once

#include <span>
#include <vector>

#include "core/foundation/geometry/plan_pose.h"

namespace plumbline {

/// A straight piece of wall in one scan.
struct ScanLine {
  Vector2 centre;
  double facing = 0;  ///< the direction of its normal, towards the scanner
  double length = 0;
  double offset_sigma = 0;  ///< at its centre
  double angle_sigma = 0;
};

/// Grows each line point by point, in scan order, until a point no longer fits.
std::vector<ScanLine> extractLines(std::span<const Vector2> points, const Vector2& scanner);

/// Adjusts lines together so that they are exactly parallel or orthogonal (Jung et al. 2015). A line takes
/// part only if its own uncertainty explains its distance from square, so a wall at an odd angle keeps that
/// angle.
void constrainToSquare(std::vector<ScanLine>& lines);

}  // namespace plumbline
