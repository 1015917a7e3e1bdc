#include "core/shaft/path/ledges.h"

#include <algorithm>
#include <set>

#include "core/foundation/sensors/sweep_placement.h"

namespace plumbline {
namespace {
struct LedgeOptions {
  double wall_band_m = 0.025;
  double longest_wait_for_fix_s = 0.5;

  std::size_t longest_run = 12;  ///< beams
  double widest_gap_m = 0.25;
  double level_within_m = 0.008;
  double level_within_per_square_metre = 0.001;  ///< of range
  double steepest_run = 0.2;
  double shortest_run_m = 0.03;
  /// A glancing beam turns a small tilt into a large error of height.
  double least_rise_m = 0.2;
  double farthest_m = 5;

  double face_band_m = 0.02;
  double face_bands_kept = 1.5;
  double search_step_m = 0.005;
  double viewpoint_spacing_m = 0.03;
  std::size_t fewest_viewpoints = 6;
  double pit_floor_within_m = 0.06;
};
constexpr LedgeOptions kLedges;
constexpr double kFaceBand = kLedges.face_band_m;

/// A few neighbouring beams at one height, away from the walls.
struct LevelRun {
  LedgeSighting sighting;
  double height = 0;
  double rig_height = 0;
};

bool liesOnWall(const Vector3& point, const Vector2& size) {
  return ((point.head<2>().cwiseAbs() - size / 2).array().abs() < kLedges.wall_band_m).any();
}

void addRuns(const std::vector<Vector3>& points, const Vector2& size, const Vector3& imu, double seconds,
             std::vector<LevelRun>& runs) {
  for (std::size_t first = 0, end = 1; first < points.size(); first = end++) {
    if (liesOnWall(points[first], size)) continue;
    Vector3 sum = points[first];
    for (; end < points.size() && end - first < kLedges.longest_run; ++end) {
      const Vector3 step = points[end] - points[end - 1];
      if (step.norm() > kLedges.widest_gap_m || liesOnWall(points[end], size) ||
          std::abs(points[end].z() - sum.z() / static_cast<double>(end - first)) >
              kLedges.level_within_m +
                  kLedges.level_within_per_square_metre * (points[end] - imu).squaredNorm())
        break;
      sum += points[end];
    }
    const Vector3 extent = points[end - 1] - points[first];
    if (end - first < 3 || std::abs(extent.z()) > kLedges.steepest_run * extent.norm() ||
        extent.norm() < kLedges.shortest_run_m)
      continue;
    const Vector3 middle = sum / static_cast<double>(end - first);
    if (std::abs(middle.z() - imu.z()) > kLedges.least_rise_m && (middle - imu).norm() < kLedges.farthest_m)
      runs.push_back({{seconds, 0, middle.z() - imu.z(), middle - imu}, middle.z(), imu.z()});
  }
}

/// From how many different heights of the rig. Waiting at one height proves nothing.
std::size_t viewpointsOf(std::span<const LevelRun> runs, double low, double high) {
  std::set<long> heights;
  for (auto run = std::ranges::lower_bound(runs, low, {}, &LevelRun::height);
       run != runs.end() && run->height < high; ++run)
    heights.insert(std::lround(run->rig_height / kLedges.viewpoint_spacing_m));
  return heights.size();
}

/// A level line on an upright surface moves with the rig. A true face stays, and so makes a peak.
void addPeaks(std::vector<LevelRun> runs, bool face_up, std::vector<LedgeSighting>& sightings) {
  std::ranges::stable_sort(runs, {}, &LevelRun::height);
  std::vector<std::pair<std::size_t, double>> peaks;
  for (double last = -INFINITY; const LevelRun& run : runs) {
    if (run.height - last < kLedges.search_step_m) continue;
    const double at = last = run.height;
    const std::size_t within = viewpointsOf(runs, at - kFaceBand, at + kFaceBand);
    const std::size_t beside = std::max(viewpointsOf(runs, at + 2 * kFaceBand, at + 4 * kFaceBand),
                                        viewpointsOf(runs, at - 4 * kFaceBand, at - 2 * kFaceBand));
    if (within >= kLedges.fewest_viewpoints && within >= 3 * beside) peaks.emplace_back(within, at);
  }
  std::ranges::sort(peaks, std::greater());
  std::vector<double> taken;
  for (const auto& [viewpoints, at] : peaks) {
    if (std::ranges::any_of(taken,
                            [centre = at](double other) { return std::abs(other - centre) < 4 * kFaceBand; }))
      continue;
    taken.push_back(at);
    const std::size_t ledge = sightings.empty() ? 0 : sightings.back().ledge + 1;
    const auto near = [&](double middle, double reach) {
      return std::span(std::ranges::lower_bound(runs, middle - reach, {}, &LevelRun::height),
                       std::ranges::lower_bound(runs, middle + reach, {}, &LevelRun::height));
    };
    const std::span peak = near(at, 2 * kFaceBand);
    const double face = peak[peak.size() / 2].height;
    for (const auto& [seen, height, rig_height] : near(face, kLedges.face_bands_kept * kFaceBand))
      sightings.push_back({seen.seconds, ledge, seen.rise, seen.lever * (face - rig_height) / seen.rise,
                           face_up && std::abs(face) < kLedges.pit_floor_within_m});
  }
}
}  // namespace

std::vector<LedgeSighting> findLedges(const SensorLog& log, const InertialTrack& track,
                                      const std::vector<WallFix>& fixes, const Trajectory& survey_from_lidar,
                                      BeamOrder order) {
  const Pose lidar_from_base = log.rig.base_from_lidar.inverse();
  std::vector<LevelRun> runs;
  for (const LidarLog& lidar : log.slanted_lidars) {
    const Trajectory path = carried(survey_from_lidar, {}, lidar_from_base * lidar.base_from_lidar);
    for (const Sweep& sweep : lidar.sweeps) {
      const double seconds = track.secondsOf(sweep.middle());
      const auto fix = std::ranges::lower_bound(fixes, seconds, {}, &WallFix::seconds);
      if (!track.covers(sweep) || fix == fixes.end() ||
          fix->seconds - seconds > kLedges.longest_wait_for_fix_s)
        continue;
      const Vector3 imu =
          poseAt(survey_from_lidar, sweep.middle()) * (lidar_from_base * log.rig.base_from_imu.translation);
      addRuns(placeSweep(sweep, order, path), fix->size, imu, seconds, runs);
    }
  }
  const auto above =
      std::ranges::stable_partition(runs, [](const LevelRun& run) { return run.sighting.lever.z() < 0; });
  std::vector<LedgeSighting> sightings;
  addPeaks({runs.begin(), above.begin()}, true, sightings);
  addPeaks({above.begin(), above.end()}, false, sightings);
  return sightings;
}

}  // namespace plumbline
