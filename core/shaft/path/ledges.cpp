#include "core/shaft/path/ledges.h"

#include <algorithm>
#include <set>

#include "core/foundation/sensors/sweep_placement.h"

namespace plumbline {
namespace {
constexpr double kWallBand = 0.025;
constexpr double kFaceBand = 0.02;
constexpr std::size_t kLongestRun = 12;

/// A few neighbouring beams at one height, away from the walls.
struct LevelRun {
  LedgeSighting sighting;
  double height = 0;
  double rig_height = 0;
};

bool liesOnWall(const Vector3& point, const Vector2& size) {
  return ((point.head<2>().cwiseAbs() - size / 2).array().abs() < kWallBand).any();
}

void addRuns(const std::vector<Vector3>& points, const Vector2& size, const Vector3& imu, double seconds,
             std::vector<LevelRun>& runs) {
  for (std::size_t first = 0, end = 1; first < points.size(); first = end++) {
    if (liesOnWall(points[first], size)) continue;
    Vector3 sum = points[first];
    for (; end < points.size() && end - first < kLongestRun; ++end) {
      const Vector3 step = points[end] - points[end - 1];
      if (step.norm() > 0.25 || liesOnWall(points[end], size) ||
          std::abs(points[end].z() - sum.z() / static_cast<double>(end - first)) >
              0.008 + 0.002 * (points[end] - imu).squaredNorm() / 2)
        break;
      sum += points[end];
    }
    const Vector3 extent = points[end - 1] - points[first];
    if (end - first < 3 || std::abs(extent.z()) > 0.2 * extent.norm() || extent.norm() < 0.03) continue;
    const Vector3 middle = sum / static_cast<double>(end - first);
    // A glancing beam turns a small tilt into a large error of height.
    if (std::abs(middle.z() - imu.z()) > 0.2 && (middle - imu).norm() < 5)
      runs.push_back({{seconds, 0, middle.z() - imu.z(), middle - imu}, middle.z(), imu.z()});
  }
}

/// From how many different heights of the rig. Waiting at one height proves nothing.
std::size_t viewpointsOf(std::span<const LevelRun> runs, double low, double high) {
  std::set<long> heights;
  for (auto run = std::ranges::lower_bound(runs, low, {}, &LevelRun::height);
       run != runs.end() && run->height < high; ++run)
    heights.insert(std::lround(run->rig_height / 0.03));
  return heights.size();
}

/// A level line on an upright surface moves with the rig. A true face stays, and so makes a peak.
void addPeaks(std::vector<LevelRun> runs, bool face_up, std::vector<LedgeSighting>& sightings) {
  std::ranges::stable_sort(runs, {}, &LevelRun::height);
  std::vector<std::pair<std::size_t, double>> peaks;
  for (double last = -1e9; const LevelRun& run : runs) {
    if (run.height - last < 0.005) continue;
    const double at = last = run.height;
    const std::size_t within = viewpointsOf(runs, at - kFaceBand, at + kFaceBand);
    const std::size_t beside = std::max(viewpointsOf(runs, at + 2 * kFaceBand, at + 4 * kFaceBand),
                                        viewpointsOf(runs, at - 4 * kFaceBand, at - 2 * kFaceBand));
    if (within >= 6 && within >= 3 * beside) peaks.emplace_back(within, at);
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
    for (const auto& [seen, height, rig_height] : near(face, 1.5 * kFaceBand))
      sightings.push_back({seen.seconds, ledge, seen.rise, seen.lever * (face - rig_height) / seen.rise,
                           face_up && std::abs(face) < 0.06});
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
      if (!track.covers(sweep) || fix == fixes.end() || fix->seconds - seconds > 0.5) continue;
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
