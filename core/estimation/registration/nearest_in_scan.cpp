#include "core/estimation/registration/nearest_in_scan.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace plumbline {
namespace {

constexpr int kLanes = 8;
constexpr int kVectorsPerBox = 4;
constexpr int kPointsPerBox = kVectorsPerBox * kLanes;
/// Where the lanes beyond the last point are put.
constexpr float kNowhere = 1e15F;

PLUMBLINE_VECTORISED int searchBoxes(std::span<const NearestInScan::EightBoxes> boxes,
                                     const NearestInScan::EightPoints* points, float x, float y,
                                     float squared_reach) {
  const EightFloats zero{};
  EightFloats least = zero + squared_reach;
  EightInts found = EightInts{} - 1;
  for (int first_box = 0; const auto& [low, high] : boxes) {
    // How far outside each box the place is, along each axis.
    const EightFloats dx = x - (x < low.x ? low.x : x > high.x ? high.x : zero + x);
    const EightFloats dy = y - (y < low.y ? low.y : y > high.y ? high.y : zero + y);
    EightInts bits = (dx * dx + dy * dy < squared_reach) & EightInts{1, 2, 4, 8, 16, 32, 64, 128};
    bits |= __builtin_shufflevector(bits, bits, 4, 5, 6, 7, 0, 1, 2, 3);
    bits |= __builtin_shufflevector(bits, bits, 2, 3, 0, 1, 6, 7, 4, 5);
    for (auto near = static_cast<unsigned>(bits[0] | bits[1]); near != 0; near &= near - 1) {
      const int first = (first_box + std::countr_zero(near)) * kVectorsPerBox;
      for (int i = first; i < first + kVectorsPerBox; ++i) {
        const EightFloats distances =
            (points[i].x - x) * (points[i].x - x) + (points[i].y - y) * (points[i].y - y);
        found = distances < least ? EightInts{} + i : found;
        least = distances < least ? distances : least;
      }
    }
    first_box += kLanes;
  }
  // Distances are positive, so their bits order as they do.
  std::int64_t best = std::numeric_limits<std::int64_t>::max();
  for (int lane = 0; lane < kLanes; ++lane) {
    const std::int64_t order = std::bit_cast<std::int32_t>(float{least[lane]});
    best = std::min(best, order << 32U | static_cast<std::uint32_t>(found[lane] * kLanes + lane));
  }
  return static_cast<int>(best);
}

}  // namespace

NearestInScan::NearestInScan(std::span<const Vector2> points)
    : origin_(points.empty() ? Vector2::Zero() : points.front()) {
  const EightPoints far{EightFloats{} + kNowhere, EightFloats{} + kNowhere};
  const EightPoints far_below{-far.x, -far.y};
  const std::size_t box_count = (points.size() + kPointsPerBox - 1) / kPointsPerBox;
  points_.assign(box_count * kVectorsPerBox, far);
  boxes_.assign((box_count + kLanes - 1) / kLanes, {far, far_below});
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Eigen::Vector2f point = (points[i] - origin_).cast<float>();
    points_[i / kLanes].x[i % kLanes] = point.x();
    points_[i / kLanes].y[i % kLanes] = point.y();
    auto& [low, high] = boxes_[i / kPointsPerBox / kLanes];
    const std::size_t lane = i / kPointsPerBox % kLanes;
    low.x[lane] = std::min(float{low.x[lane]}, point.x());
    low.y[lane] = std::min(float{low.y[lane]}, point.y());
    high.x[lane] = std::max(float{high.x[lane]}, point.x());
    high.y[lane] = std::max(float{high.y[lane]}, point.y());
  }
}

std::optional<std::size_t> NearestInScan::nearest(const Vector2& place, double reach) const {
  const Eigen::Vector2f near = (place - origin_).cast<float>();
  const int index =
      searchBoxes(boxes_, points_.data(), near.x(), near.y(), static_cast<float>(reach * reach));
  return index < 0 ? std::nullopt : std::optional<std::size_t>(index);
}

}  // namespace plumbline
