#pragma once

#include <vector>

#include "core/foundation/base/random.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {

/// Keeps an even, repeatable sample of any number of points (reservoir sampling).
class PointSample {
 public:
  explicit PointSample(std::size_t most) : most_(most) {}

  void add(const Vector3& point) {
    if (++seen_ <= most_) return points.push_back(point);
    if (const std::size_t place = random_.below(seen_); place < most_) points[place] = point;
  }
  [[nodiscard]] std::size_t seen() const { return seen_; }

  std::vector<Vector3> points;

 private:
  std::size_t most_;
  std::size_t seen_ = 0;
  Random random_{1};
};

}  // namespace plumbline
