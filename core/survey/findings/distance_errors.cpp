#include "core/survey/findings/distance_errors.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/foundation/base/units.h"
#include "core/foundation/results/shaft_result.h"

namespace plumbline {
namespace {

/// Without a datum the shaft comes out straight, and is wrong by as much as shafts lean.
constexpr double kUnmeasuredLeanSigma = 0.002;
/// Up to this slope, the heights' errors do not reach a distance.
constexpr double kNearlyLevel = 0.1;

}  // namespace

DistanceErrors::DistanceErrors(const ShaftResult& result)
    : point_sigma_(result.quality.point_sigma), scale_sigma_(result.quality.lidar_scale_sigma) {
  for (const WallResult& wall : result.walls) {
    if (wall.lean) lean_sigma_ = std::max(lean_sigma_, wall.lean->sigma);
  }
  if (lean_sigma_ == 0) lean_sigma_ = kUnmeasuredLeanSigma;

  for (const auto& [lower_sill, rise] : result.heights.storeys) {
    if (rise && rise->value > 0) stretches_.push_back({lower_sill, square(rise->sigma) / rise->value});
  }
  if (const auto& travel = result.heights.travel; travel && travel->value > 0)
    height_scale_sigma_ = travel->sigma / travel->value;
  if (stretches_.empty() && !result.landings.empty()) {
    const Measured& sill = result.landings.back().sill_height;
    if (sill.value > 0) stretches_.push_back({0, square(sill.sigma) / sill.value});
  }
  // A scanner measures heights as it does widths.
  if (result.fromCloud()) {
    height_scale_sigma_ = scale_sigma_;
    stretches_ = {Stretch()};
  }
}

/// A storey's error grows along it as a random walk. Over many storeys, what they share outgrows that.
double DistanceErrors::riseSigma(double lower, double upper) const {
  double variance = 0;
  for (std::size_t i = 0; i < stretches_.size(); ++i) {
    const double from = i == 0 ? lower : std::max(lower, stretches_[i].bottom);
    const double to = i + 1 == stretches_.size() ? upper : std::min(upper, stretches_[i + 1].bottom);
    variance += std::max(0.0, to - from) * stretches_[i].variance_per_metre;
  }
  return std::max(std::sqrt(variance), height_scale_sigma_ * (upper - lower));
}

std::optional<double> DistanceErrors::sigmaBetween(const Vector3& from, const Vector3& to) const {
  const double in_plan = (to - from).head<2>().norm();
  const double rise = std::abs(to.z() - from.z());
  if (!point_sigma_ || (stretches_.empty() && rise > kNearlyLevel * in_plan)) return std::nullopt;
  const double plan_sigma = std::hypot(scale_sigma_ * in_plan, lean_sigma_ * rise);
  const double rise_sigma = riseSigma(std::min(from.z(), to.z()), std::max(from.z(), to.z()));
  // Only what lies along the line changes its length.
  const double slope = std::atan2(rise, in_plan);
  return std::hypot(std::numbers::sqrt2 * *point_sigma_, std::cos(slope) * plan_sigma,
                    std::sin(slope) * rise_sigma);
}

}  // namespace plumbline
