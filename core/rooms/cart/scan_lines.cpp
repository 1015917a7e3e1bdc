#include "core/rooms/cart/scan_lines.h"

#include <algorithm>
#include <optional>

#include "core/estimation/surfaces/line_segments.h"

namespace plumbline {
namespace {
constexpr std::size_t kSeedPoints = 6;
constexpr double kShortestLine = 0.4;
constexpr double kWidestFromSquare = 10 * kDegree;
/// No wall is flatter than this, however many points agree.
constexpr double kWallRoughness = 0.003;
constexpr double kWidestBeamGap = 0.15;
constexpr double kBeamGapPerRange = 0.06;
/// How far a point may lie from its line, beyond its noise.
constexpr double kLineTolerance = 0.01;

bool follows(std::span<const Vector2> points, std::size_t i) {
  return (points[i] - points[i - 1]).norm() < kWidestBeamGap + kBeamGapPerRange * points[i].norm();
}

std::optional<LineSegment> growLine(std::span<const Vector2> points, std::size_t first, double tolerance) {
  for (std::size_t i = first + 1; i < first + kSeedPoints; ++i) {
    if (!follows(points, i)) return std::nullopt;
  }
  LineSegment line = fitSegment(points, first, first + kSeedPoints);
  if (line.rms > tolerance / 2) return std::nullopt;
  while (line.end < points.size() && follows(points, line.end) &&
         std::abs(leftOf(line.direction).dot(points[line.end] - line.centre)) < tolerance)
    line = fitSegment(points, first, line.end + 1);
  // The end points may lie round a corner.
  return fitSegment(points, first + 1, line.end - 1);
}
}  // namespace

std::vector<ScanLine> extractLines(std::span<const Vector2> points, const Vector2& scanner) {
  const double noise = std::max(kWallRoughness, scanNoise(points));
  std::vector<ScanLine> lines;
  for (std::size_t first = 0; first + kSeedPoints <= points.size(); ++first) {
    std::optional<LineSegment> line = growLine(points, first, kLineTolerance + 3 * noise);
    if (!line || line->length < kShortestLine) continue;
    first = line->end;
    line->rms = std::max(line->rms, noise);
    const Vector2 normal = leftOf(line->direction);
    lines.push_back({line->centre, angleOf(normal.dot(scanner - line->centre) > 0 ? normal : -normal),
                     line->length, std::hypot(line->sigmaAt(0), kWallRoughness),
                     std::hypot(line->angleSigma(), kWallRoughness / line->length)});
  }
  return lines;
}

void constrainToSquare(std::vector<ScanLine>& lines) {
  std::ranges::sort(lines, {}, &ScanLine::angle_sigma);
  for (auto first = lines.begin(); first != lines.end();) {
    const ScanLine reference = *first;
    const auto off = [&](const ScanLine& line) { return offSquare(line.facing - reference.facing); };
    const auto end = std::stable_partition(first, lines.end(), [&](const ScanLine& line) {
      return !(std::abs(off(line)) >
               std::min(kWidestFromSquare, 3 * std::hypot(line.angle_sigma, reference.angle_sigma)));
    });
    // Each line keeps its centre, so the bordered normal equations reduce to one weighted mean of the angles.
    double weight = 0;
    double turn = 0;
    for (const ScanLine& line : std::span(first, end)) {
      weight += 1 / square(line.angle_sigma);
      turn += off(line) / square(line.angle_sigma);
    }
    for (; first != end; ++first) {
      first->facing += turn / weight - off(*first);
      first->angle_sigma = 1 / std::sqrt(weight);
    }
  }
}

}  // namespace plumbline
