#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/foundation/base/vectorised.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// Finds the nearest of a scan's points. Neighbours in beam order lie together, so runs of them have small
/// bounding boxes, and eight boxes or points are tested at a time. That beats a k-d tree at these sizes.
class NearestInScan {
 public:
  explicit NearestInScan(std::span<const Vector2> points);

  /// The index of the nearest point, if it is within `reach`.
  [[nodiscard]] std::optional<std::size_t> nearest(const Vector2& place, double reach) const;

  struct EightPoints {
    EightFloats x;
    EightFloats y;
  };
  struct EightBoxes {
    EightPoints low;
    EightPoints high;
  };

 private:
  Vector2 origin_;  ///< near the points, so that floats are precise enough
  std::vector<EightPoints> points_;
  std::vector<EightBoxes> boxes_;
};

}  // namespace plumbline
