#pragma once

#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// How far away the cloud's nearest surface is, in plan, all round one viewpoint. It tells what is hidden.
class RangeMap {
 public:
  RangeMap(const Cloud& cloud, const Vector3& viewpoint);

  /// Infinite where the cloud has nothing.
  [[nodiscard]] float rangeTowards(const Eigen::Vector3f& offset) const;
  /// `offset` is from the viewpoint.
  [[nodiscard]] bool hides(const Eigen::Vector3f& offset) const;

 private:
  std::vector<float> ranges_;
};

}  // namespace plumbline
