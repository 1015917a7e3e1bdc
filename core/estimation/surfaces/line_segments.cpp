#include "core/estimation/surfaces/line_segments.h"

#include <cmath>
#include <utility>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/geometry/pose.h"

namespace plumbline {
namespace {

constexpr double kLeastLineVariance = 1e-10;

struct SegmentOptions {
  std::size_t fewest_points = 8;
  double bend_m = 0.012;  ///< a run is split where it bends by this, plus `bend_sigmas` of the noise
  double bend_sigmas = 3;
  double gap_m = 0.1;  ///< or where two points are this far apart, plus `gap_per_range`
  double gap_per_range = 0.05;
  double widest_merged_gap_m = 0.3;
  std::size_t trim_one_in = 25;  ///< of a segment's points, at each end
};
constexpr SegmentOptions kSegments;

/// Means of three, so that one wild point does not make a bend.
Vector2 steadied(std::span<const Vector2> points, std::size_t i) {
  return (points[i - 1] + points[i] + points[i + 1]) / 3;
}

void splitAtBends(std::span<const Vector2> points, std::size_t first, std::size_t end, double tolerance,
                  std::vector<LineSegment>& pieces) {
  for (std::vector<std::pair<std::size_t, std::size_t>> due{{first, end}}; !due.empty();) {
    const auto [from, to] = due.back();
    due.pop_back();
    if (to - from < 4) continue;
    const Vector2 start = steadied(points, from + 1);
    const Vector2 across = (steadied(points, to - 2) - start).unitOrthogonal();
    std::pair<double, std::size_t> farthest{0, from};
    for (std::size_t i = from + 1; i + 1 < to; ++i)
      farthest = std::max(farthest, {std::abs(across.dot(steadied(points, i) - start)), i});
    if (farthest.first > tolerance) {
      due.insert(due.end(), {{farthest.second + 1, to}, {from, farthest.second}});
    } else {
      pieces.push_back(fitSegment(points, from, to));
    }
  }
}

/// The ends may belong to the next surface.
LineSegment trimmed(std::span<const Vector2> points, const LineSegment& segment) {
  const std::size_t margin = 1 + segment.count() / kSegments.trim_one_in;
  return fitSegment(points, segment.first + margin, segment.end - margin);
}

}  // namespace

Vector2 principalDirection(const Eigen::Matrix2d& scatter) {
  // By whichever of the eigenvector's two forms does not vanish.
  const double half_gap = (scatter(0, 0) - scatter(1, 1)) / 2;
  const double root = std::sqrt(half_gap * half_gap + scatter(0, 1) * scatter(0, 1));
  const Vector2 longest =
      half_gap > 0 ? Vector2(half_gap + root, scatter(0, 1)) : Vector2(scatter(0, 1), root - half_gap);
  return root > 0 ? longest.normalized() : Vector2::UnitX();
}

Spread spreadOf(std::span<const Vector2> points) {
  Vector2 centre = Vector2::Zero();
  for (const Vector2& point : points) centre += point;
  centre /= static_cast<double>(points.size());
  Eigen::Matrix2d scatter = Eigen::Matrix2d::Zero();
  for (const Vector2& point : points) scatter.noalias() += (point - centre) * (point - centre).transpose();
  return {centre, principalDirection(scatter), scatter};
}

LineSegment fitSegment(std::span<const Vector2> points, std::size_t first, std::size_t end) {
  const auto count = static_cast<double>(end - first);
  auto [centre, direction, scatter] = spreadOf(points.subspan(first, end - first));
  const double length = direction.dot(points[end - 1] - points[first]);
  if (length < 0) direction = -direction;
  const Vector2 across = direction.unitOrthogonal();
  return {first,
          end,
          centre,
          direction,
          std::abs(length),
          std::sqrt(std::max(kLeastLineVariance, across.dot(scatter * across) / (count - 2)))};
}

double scanNoise(std::span<const Vector2> points) {
  std::vector<double> bends;
  for (std::size_t i = 4; i + 4 < points.size(); ++i)
    bends.push_back(
        (points[i + 4] - points[i - 4]).unitOrthogonal().dot(points[i - 1] - 2 * points[i] + points[i + 1]));
  std::erase_if(bends, [](double bend) { return std::isnan(bend); });
  // A second difference has six times the variance of one point.
  return robustSigma(std::move(bends)) / std::sqrt(6);
}

std::vector<LineSegment> findSegments(std::span<const Vector2> points, double shortest) {
  const double noise = scanNoise(points);
  const double tolerance = kSegments.bend_m + kSegments.bend_sigmas * noise;
  std::vector<LineSegment> pieces;
  for (std::size_t first = 0, end = 1; end <= points.size(); ++end) {
    if (end < points.size() && (points[end] - points[end - 1]).norm() <
                                   kSegments.gap_m + kSegments.gap_per_range * points[end].norm())
      continue;
    splitAtBends(points, std::exchange(first, end), end, tolerance, pieces);
  }
  std::vector<LineSegment> merged;
  for (const LineSegment& piece : pieces) {
    if (!merged.empty() &&
        (points[piece.first] - points[merged.back().end - 1]).norm() < kSegments.widest_merged_gap_m) {
      const LineSegment both = fitSegment(points, merged.back().first, piece.end);
      const auto keeps_to = [&](const LineSegment& part) {
        const Vector2 across = both.direction.unitOrthogonal();
        return std::abs(across.dot(part.centre - both.centre)) +
                   std::abs(across.dot(part.direction)) * part.length / 4 <
               tolerance / 2;
      };
      if (keeps_to(piece) && keeps_to(merged.back()) && both.rms < tolerance / 2) {
        merged.back() = both;
        continue;
      }
    }
    merged.push_back(piece);
  }
  std::erase_if(merged, [&](const LineSegment& segment) {
    return segment.count() < kSegments.fewest_points || segment.length < shortest;
  });
  for (LineSegment& segment : merged) segment = trimmed(points, segment);
  return merged;
}

double squareDirection(const std::vector<LineSegment>& segments) {
  WallDirection walls;
  for (const LineSegment& segment : segments) walls.add(segment.direction, square(segment.length));
  return walls.angle();
}

}  // namespace plumbline
