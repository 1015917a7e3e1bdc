#pragma once

#include <optional>
#include <vector>

#include "core/foundation/geometry/pose.h"

namespace plumbline {

struct ShaftResult;

/// What can be wrong with the distance between two spots of a shaft's survey.
class DistanceErrors {
 public:
  /// Knows nothing, as for a map, whose drift no figure bounds.
  DistanceErrors() = default;
  explicit DistanceErrors(const ShaftResult& result);

  /// Nothing if the result does not say how good its points are, or the heights between these two.
  [[nodiscard]] std::optional<double> sigmaBetween(const Vector3& from, const Vector3& to) const;

 private:
  /// Each holds from its bottom to the next one's, and the first and the last go on for ever.
  struct Stretch {
    double bottom = 0;
    double variance_per_metre = 0;
  };

  [[nodiscard]] double riseSigma(double lower, double upper) const;

  std::optional<double> point_sigma_;
  double scale_sigma_ = 0;
  double lean_sigma_ = 0;
  double height_scale_sigma_ = 0;
  std::vector<Stretch> stretches_;
};

}  // namespace plumbline
