#include "core/survey/imaging/range_map.h"

#include <algorithm>
#include <cstring>
#include <span>

#include "core/foundation/base/vectorised.h"

namespace plumbline {
namespace {

constexpr int kColumns = 640;
constexpr int kRows = 240;
constexpr float kSteepest = 2.4F;
constexpr float kRowsPerSlope = kRows / (2 * kSteepest);
/// A point stands for the surface up to the scans above and below it.
constexpr float kHalfScanSpacing = 0.025F;
constexpr float kNearestRange = 0.1F;
constexpr double kReach = 2.2;
constexpr std::size_t kEnoughPerSlab = 5000;
/// A surface hides a place only if it is nearer by this much.
constexpr float kHidingShare = 0.97F;
constexpr float kHidingMargin = 0.025F;

constexpr float kNotZero = 1e-9F;
constexpr int kLanes = 8;
constexpr std::size_t kBatch = 256;
using Columns = Eigen::Array<float, kRows, Eigen::Dynamic>;

/// Grows steadily once round the circle, as an angle does, at a fraction of the cost.
inline int columnOf(float x, float y) {
  const float share = x / (std::abs(x) + std::abs(y) + kNotZero);
  return std::min(kColumns - 1, static_cast<int>((y < 0 ? 3 + share : 1 - share) * (kColumns / 4.0F)));
}

inline int rowOf(float slope) {
  return static_cast<int>(std::min(kRows - 1.0F, std::max(0.0F, (slope + kSteepest) * kRowsPerSlope)));
}

/// Projecting and drawing are loops of their own, so that both work on eight numbers at a time.
PLUMBLINE_VECTORISED void drawPoints(std::span<const CloudPoint> points, const Eigen::Vector3f& origin,
                                     float* map) {
  std::array<float, kBatch> ranges;
  std::array<int, kBatch> starts;
  std::array<int, kBatch> lengths;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const float x = points[i].x - origin.x();
    const float y = points[i].y - origin.y();
    const float z = points[i].z - origin.z();
    const float range = std::sqrt(x * x + y * y);
    const int first = rowOf((z - kHalfScanSpacing) / range);
    const int length = rowOf((z + kHalfScanSpacing) / range) - first + 1;
    const int is_seen =
        static_cast<int>(range > kNearestRange) & static_cast<int>(std::abs(z) < kSteepest * range);
    ranges[i] = range;
    starts[i] = columnOf(x, y) * kRows + first;
    lengths[i] = is_seen * length;
  }
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (int row = 0; row < lengths[i]; row += kLanes) {
      EightFloats nearest;
      std::memcpy(&nearest, map + starts[i] + row, sizeof nearest);
      nearest = ((EightInts{0, 1, 2, 3, 4, 5, 6, 7} < lengths[i] - row) & (nearest > ranges[i])) ? ranges[i]
                                                                                                 : nearest;
      std::memcpy(map + starts[i] + row, &nearest, sizeof nearest);
    }
  }
}

/// By a column each way, which closes the gaps between beams and allows for small errors of pose.
void widen(Eigen::Map<Columns> map) {
  using Column = Eigen::Array<float, kRows, 1>;
  const Column first = map.col(0);
  Column before = map.col(kColumns - 1);
  for (int column = 0; column < kColumns; ++column) {
    const Column own = map.col(column);
    map.col(column) = own.min(before).min(column + 1 < kColumns ? Column(map.col(column + 1)) : first);
    before = own;
  }
}

}  // namespace

RangeMap::RangeMap(const Cloud& cloud, const Vector3& viewpoint)
    : ranges_(kColumns * kRows + kLanes, INFINITY) {
  for (auto slab = std::ranges::lower_bound(cloud.slabs, levelOf(viewpoint.z() - kReach), {}, &Slab::level);
       slab != cloud.slabs.end() && heightOf(slab->level) < viewpoint.z() + kReach; ++slab) {
    const std::span points = std::span(slab->points).first(std::min(kEnoughPerSlab, slab->points.size()));
    for (std::size_t first = 0; first < points.size(); first += kBatch)
      drawPoints(points.subspan(first, std::min(kBatch, points.size() - first)), viewpoint.cast<float>(),
                 ranges_.data());
  }
  widen(Eigen::Map<Columns>(ranges_.data(), kRows, kColumns));
}

float RangeMap::rangeTowards(const Eigen::Vector3f& offset) const {
  return ranges_[columnOf(offset.x(), offset.y()) * kRows +
                 rowOf(offset.z() / (offset.head<2>().norm() + kNotZero))];
}

bool RangeMap::hides(const Eigen::Vector3f& offset) const {
  return rangeTowards(offset) < kHidingShare * offset.head<2>().norm() - kHidingMargin;
}

}  // namespace plumbline
