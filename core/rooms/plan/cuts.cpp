#include "core/rooms/plan/cuts.h"

#include <algorithm>

#include "core/estimation/surfaces/line_segments.h"
#include "core/foundation/base/parallel.h"
#include "core/foundation/geometry/plan_pose.h"

namespace plumbline {
namespace {

constexpr double kShortestCut = 0.25;
/// What averaging cannot take out: the surface's own unevenness.
constexpr double kPatchFloor = 0.002;
constexpr double kLeastCutNoise = 0.005;  ///< metres
/// A patch's Jacobians only scale small corrections, so the beams at these shares of it give them well
/// enough.
constexpr std::array<double, 4> kJacobianPlaces = {0.125, 0.375, 0.625, 0.875};
constexpr double kLevelLidarTilt = 15 * kDegree;  ///< a lidar that is tilted by less counts as level

Patch patchOf(const Sweep& sweep, std::span<const Vector2> points, std::size_t first, std::size_t end,
              double noise) {
  const auto count = static_cast<double>(end - first);
  Vector2 sum = Vector2::Zero();
  double share = 0;
  for (std::size_t i = first; i < end; ++i) {
    sum += points[i];
    share += sweep.beams[i].share;
  }
  Patch patch{sweep.start + fromSeconds(toSeconds(sweep.length) * share / count),
              (sum / count).cast<float>()};
  patch.weight = static_cast<float>(1 / (square(noise) / count + square(kPatchFloor)));
  for (const double place : kJacobianPlaces) {
    const Vector2& point = points[first + static_cast<std::size_t>(place * count)];
    patch.per_range_offset += (point.normalized() / 4).cast<float>();
    patch.per_angle_scale += (angleOf(point) * leftOf(point) / 4).cast<float>();
  }
  return patch;
}
}  // namespace

std::vector<Cut> cutsOf(const Sweep& sweep, std::size_t lidar, std::size_t index) {
  std::vector<Vector2> points;
  points.reserve(sweep.beams.size());
  for (const Beam& beam : sweep.beams) points.emplace_back(beam.x, beam.y);
  std::vector<Cut> cuts;
  for (const LineSegment& segment : findSegments(points, kShortestCut)) {
    const auto along = [&](std::size_t i) {
      return segment.direction.dot(points[i] - points[segment.first]);
    };
    Cut& cut = cuts.emplace_back();
    cut.lidar = lidar;
    cut.sweep = index;
    cut.first_beam = segment.first;
    cut.end_beam = segment.end;
    for (std::size_t part = 0, first = segment.first; part < 3; ++part) {
      std::size_t end = first + 1;
      while (end + 2 - part < segment.end &&
             (part == 2 || along(end) < segment.length * static_cast<double>(part + 1) / 3))
        ++end;
      cut.patches[part] =
          patchOf(sweep, points, std::exchange(first, end), end, std::max(segment.rms, kLeastCutNoise));
    }
    const auto reach = [&](const Patch& patch, std::size_t beam) {
      return (segment.direction * segment.direction.dot(points[beam] - patch.point.cast<double>()))
          .cast<float>()
          .eval();
    };
    cut.before = reach(cut.patches.front(), segment.first);
    cut.beyond = reach(cut.patches.back(), segment.end - 1);
  }
  return cuts;
}

std::vector<Cut> cutsOf(const SpaceLog& log, const Progress& progress) {
  std::vector<Cut> cuts;
  for (std::size_t lidar = 0; lidar < log.lidars.size(); ++lidar) {
    progress.report(lidar, log.lidars.size());
    const std::vector<Sweep>& sweeps = log.lidars[lidar].sweeps;
    std::vector<std::vector<Cut>> by_sweep(sweeps.size());
    parallelFor(sweeps.size(), [&](std::size_t i) {
      progress.throwIfCancelled();
      by_sweep[i] = cutsOf(sweeps[i], lidar, i);
    });
    for (const std::vector<Cut>& some : by_sweep) cuts.insert(cuts.end(), some.begin(), some.end());
  }
  std::ranges::stable_sort(cuts, {}, &Cut::time);
  return cuts;
}

PlacedCut placeCut(const Cut& cut, const std::array<Vector2, 3>& points,
                   const std::function<Pose(Time)>& world_from_lidar) {
  PlacedCut placed;
  for (std::size_t i = 0; i < 3; ++i) {
    const Pose pose = world_from_lidar(cut.patches[i].time);
    placed.points[i] = pose * lifted(points[i]);
    placed.weights[i] = cut.patches[i].weight;
    if (i == 0) placed.from = pose * lifted(points[i] + cut.before.cast<double>());
    if (i < 2) continue;
    placed.to = pose * lifted(points[i] + cut.beyond.cast<double>());
    placed.scanner = pose.translation;
    placed.by_level_lidar = std::abs((pose.rotation * Vector3::UnitZ()).z()) > std::cos(kLevelLidarTilt);
  }
  return placed;
}

}  // namespace plumbline
