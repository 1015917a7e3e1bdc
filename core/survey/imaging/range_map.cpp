#include "core/survey/imaging/range_map.h"

#include <algorithm>
#include <span>

namespace plumbline {
namespace {

constexpr int kColumns = 640;
constexpr int kRows = 240;
constexpr float kSteepest = 2.4F;
constexpr float kRowsPerSlope = kRows / (2 * kSteepest);
/// A point stands for the surface up to the scans above and below it.
constexpr float kHalfScanSpacing = 0.025F;
constexpr double kReach = 2.2;
constexpr std::size_t kEnoughPerSlab = 5000;

/// Grows steadily once round the circle, as an angle does, at a fraction of the cost.
int columnOf(float x, float y) {
  const float share = x / (std::abs(x) + std::abs(y) + 1e-9F);
  return std::min(kColumns - 1, static_cast<int>((y < 0 ? 3 + share : 1 - share) * (kColumns / 4.0F)));
}

int rowOf(float slope) {
  return static_cast<int>(std::clamp((slope + kSteepest) * kRowsPerSlope, 0.0F, kRows - 1.0F));
}

}  // namespace

RangeMap::RangeMap(const Cloud& cloud, const Vector3& viewpoint) {
  std::vector<float> bare(std::size_t{kColumns} * kRows, INFINITY);
  const Eigen::Vector3f origin = viewpoint.cast<float>();
  for (auto slab = std::ranges::lower_bound(cloud.slabs, levelOf(viewpoint.z() - kReach), {}, &Slab::level);
       slab != cloud.slabs.end() && heightOf(slab->level) < viewpoint.z() + kReach; ++slab) {
    for (const CloudPoint& point :
         std::span(slab->points).first(std::min(kEnoughPerSlab, slab->points.size()))) {
      const Eigen::Vector3f offset = Eigen::Vector3f(point.x, point.y, point.z) - origin;
      const float range = offset.head<2>().norm();
      if (!(range > 0.1F && std::abs(offset.z()) < kSteepest * range)) continue;
      float* column = &bare[static_cast<std::size_t>(columnOf(offset.x(), offset.y())) * kRows];
      const int last = rowOf((offset.z() + kHalfScanSpacing) / range);
      for (int row = rowOf((offset.z() - kHalfScanSpacing) / range); row <= last; ++row)
        column[row] = std::min(column[row], range);
    }
  }
  // Widened by a column each way, which closes the gaps between beams and allows for small errors of pose.
  ranges_.resize(bare.size());
  for (std::size_t i = 0, size = bare.size(); i < size; ++i)
    ranges_[i] = std::min({bare[i], bare[i < kRows ? i + size - kRows : i - kRows],
                           bare[i + kRows < size ? i + kRows : i + kRows - size]});
}

float RangeMap::rangeTowards(const Eigen::Vector3f& offset) const {
  return ranges_[columnOf(offset.x(), offset.y()) * kRows +
                 rowOf(offset.z() / (offset.head<2>().norm() + 1e-9F))];
}

bool RangeMap::hides(const Eigen::Vector3f& offset) const {
  return rangeTowards(offset) < 0.97F * offset.head<2>().norm() - 0.025F;
}

}  // namespace plumbline
