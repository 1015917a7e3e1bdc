#include "core/rooms/depth/turning_lidar.h"

#include <algorithm>
#include <unordered_set>

#include "core/estimation/point_clouds/thinning.h"
#include "core/estimation/registration/surface_matcher.h"
#include "core/foundation/base/even_choice.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/geometry/plan_pose.h"
#include "core/foundation/geometry/point_sample.h"
#include "core/foundation/geometry/voxel.h"
#include "core/foundation/sensors/sweep_placement.h"

namespace plumbline {
namespace {
struct TurningOptions {
  Duration longest_encoder_gap = std::chrono::milliseconds(500);
  int poses_per_scan = 8;
  double spacing_m = 0.12;
  std::size_t fewest_points = 500;
  std::size_t source_points = 6000;
  double reach_m = 0.6;
  double least_overlap = 0.3;
};
constexpr TurningOptions kTurning;

/// base_from_lidar at each reading of the encoder.
Trajectory mountingsOf(const TurningLidar& turning) {
  Trajectory turned;
  for (const auto& [time, angle] : turning.angles) turned.push_back({time, {aboutVertical(angle)}});
  return carried(std::move(turned), turning.base_from_turntable,
                 turning.base_from_turntable.inverse() * turning.lidar.base_from_lidar);
}

/// Empty unless both the path and the encoder cover the scan.
std::vector<Vector3> placeTurned(const Sweep& sweep, const Trajectory& world_from_base,
                                 const Trajectory& base_from_lidar) {
  const auto next = std::ranges::lower_bound(base_from_lidar, sweep.middle(), {}, &TimedPose::time);
  if (sweep.start < world_from_base.front().time || sweep.end() > world_from_base.back().time ||
      next == base_from_lidar.begin() || next == base_from_lidar.end() ||
      next->time - next[-1].time > kTurning.longest_encoder_gap)
    return {};
  Trajectory during;
  for (int piece = 0; piece <= kTurning.poses_per_scan; ++piece) {
    const Time time = sweep.start + sweep.length * piece / kTurning.poses_per_scan + Duration(piece);
    during.push_back({time, poseAt(world_from_base, time) * poseAt(base_from_lidar, time)});
  }
  return placeSweep(sweep, BeamOrder::kForward, during);
}

/// The scans of each half turn, which sees the whole space once.
std::vector<std::span<const Sweep>> halfTurnsOf(const std::vector<Sweep>& scans,
                                                const Trajectory& base_from_lidar) {
  std::vector<std::span<const Sweep>> turns;
  double turned = 0;
  for (std::size_t first = 0, i = 1; i < scans.size(); ++i) {
    turned += poseAt(base_from_lidar, scans[i].start)
                  .rotation.angularDistance(poseAt(base_from_lidar, scans[i - 1].start).rotation);
    if (turned < kPi && (i + 1 < scans.size() || turned < kPi / 2)) continue;
    turns.push_back(std::span(scans).subspan(first, i - first));
    first = i;
    turned = 0;
  }
  return turns;
}

/// corrected_from_world at the middle of each half turn.
Trajectory correctionsOf(const TurningLidar& turning, const Trajectory& world_from_base,
                         const Trajectory& base_from_lidar, const Progress& progress) {
  const std::vector<std::span<const Sweep>> turns = halfTurnsOf(turning.lidar.sweeps, base_from_lidar);
  Trajectory corrections;
  std::vector<Vector3> map;
  std::unordered_set<std::int64_t> mapped;
  for (std::size_t done = 0; const std::span<const Sweep>& turn : turns) {
    progress.report(done++, turns.size());
    std::vector<Vector3> points;
    for (const Sweep& scan : turn)
      std::ranges::copy(placeTurned(scan, world_from_base, base_from_lidar), std::back_inserter(points));
    points = thinnedToCubes(points, kTurning.spacing_m);
    if (points.size() < kTurning.fewest_points) continue;
    Pose correction = corrections.empty() ? Pose() : corrections.back().pose;
    if (!map.empty()) {
      const SurfaceMatch match = SurfaceMatcher(map, kTurning.spacing_m)
                                     .match(evenChoice(points, kTurning.source_points), correction,
                                            IcpMetric::kPointToPlane, kTurning.reach_m);
      if (match.overlap < kTurning.least_overlap) continue;
      correction = match.target_from_source;
    }
    corrections.push_back({turn[turn.size() / 2].start, correction});
    // What was seen first stays, or the map would drift along with the path.
    for (const Vector3& point : points) {
      if (mapped.insert(voxelOf(correction * point, kTurning.spacing_m)).second)
        map.push_back(correction * point);
    }
  }
  return corrections;
}
}  // namespace

TurnedCloud assembleTurns(const TurningLidar& turning, Trajectory& world_from_base, bool match_sweeps,
                          const Progress& progress) {
  const Trajectory base_from_lidar = mountingsOf(turning);
  TurnedCloud cloud;
  // The first round straightens the half turns themselves, so that the second matches them better.
  for (int round = 0; round < (match_sweeps ? 2 : 0); ++round) {
    const Trajectory corrections = correctionsOf(turning, world_from_base, base_from_lidar,
                                                 progress.part(0.4 * round, 0.4 * round + 0.4));
    if (corrections.size() < 2) break;
    cloud.sweeps_matched = corrections.size() - 1;
    for (auto& [time, pose] : world_from_base) {
      const Pose corrected = poseAt(corrections, time) * pose;
      cloud.largest_correction =
          std::max(cloud.largest_correction, (corrected.translation - pose.translation).norm());
      pose = corrected;
    }
  }
  PointSample sample(kMostMapPoints);
  for (const Sweep& scan : turning.lidar.sweeps) {
    progress.throwIfCancelled();
    for (const Vector3& point : placeTurned(scan, world_from_base, base_from_lidar)) sample.add(point);
  }
  cloud.points = std::move(sample.points);
  return cloud;
}

}  // namespace plumbline
