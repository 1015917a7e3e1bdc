#include "core/rooms/plan/space_survey.h"

#include <algorithm>

#include "core/estimation/surfaces/line_segments.h"
#include "core/foundation/base/random.h"
#include "core/foundation/sensors/sweep_placement.h"
#include "core/rooms/plan/plane_map.h"

namespace plumbline {
namespace {

constexpr std::size_t kCutsForGate = 5000;
constexpr double kGateSigmas = 10;
constexpr double kNarrowestGate = 0.025;
constexpr double kWidestGate = 0.08;
constexpr double kMapSweepSpacing = 0.005;  ///< metres
constexpr double kCloseToPlane = 0.03;      ///< metres: the limit of `share_within_3_cm`
constexpr double kPathStride = 0.5;         ///< metres
constexpr std::size_t kPointsForArea = 100'000;
constexpr double kShareOutsideArea = 0.001;  ///< of the points, on each side

struct MapWallOptions {
  double bin_m = 0.05;
  int fewest_bin_points = 3;
  double narrowest_opening_m = 0.4;
  double shortest_m = 0.4;
  /// Points count up to here: lower than any door's head, so that doors show as gaps.
  double above_lidar_m = 0.05;
  /// Ever narrower, so that a wall at an odd angle has no say in the map's direction.
  std::array<double, 3> inlier_angles = {45 * kDegree, 10 * kDegree, 2 * kDegree};
  double prior_weight = 1e-9;  ///< holds that direction when no wall is an inlier
};
constexpr MapWallOptions kMapWall;

struct MapFloorOptions {
  double least_area_m2 = 2;
  double most_above_start_m = 0.1;
  double most_beside_start_m = 3;
};
constexpr MapFloorOptions kMapFloor;

/// As wide as the lidars' noise and the path's error make a wall.
double gateFor(const std::vector<Cut>& cuts) {
  std::vector<double> sigmas;
  for (std::size_t i = 0; i < cuts.size(); i += cuts.size() / kCutsForGate + 1)
    sigmas.push_back(1 / std::sqrt(cuts[i].patches[1].weight));
  return std::clamp(kGateSigmas * median(std::move(sigmas)), kNarrowestGate, kWidestGate);
}

/// The best seen surface that faces up, below the start.
std::optional<double> floorHeight(const std::vector<Plane>& planes, const Vector3& start) {
  const Plane* floor = nullptr;
  for (const Plane& plane : planes) {
    const bool candidate = plane.normal.z() > 0 && plane.extent.volume() > kMapFloor.least_area_m2 &&
                           plane.distanceOf(start) > -kMapFloor.most_above_start_m &&
                           plane.extent.exteriorDistance(plane.flat(start)) < kMapFloor.most_beside_start_m;
    if (candidate && (floor == nullptr || plane.moments.weight > floor->moments.weight)) floor = &plane;
  }
  return floor == nullptr ? std::nullopt : std::optional(floor->anchor.z());
}

double wallDirection(const std::vector<Plane>& planes) {
  double direction = 0;
  for (const double reach : kMapWall.inlier_angles) {
    WallDirection walls;
    walls.add(directionAt(direction), kMapWall.prior_weight);
    for (const Plane& plane : planes) {
      const Vector2 normal = plane.normal.head<2>();
      if (!plane.isLevel() && std::abs(offSquare(angleOf(normal) - direction)) <= reach)
        walls.add(normal, square(plane.extent.sizes().x()));
    }
    direction = walls.angle();
  }
  return direction;
}

class Surveyor {
 public:
  Surveyor(const SpaceLog& log, const std::vector<Cut>& cuts, const Trajectory& world_from_base,
           const Progress& progress)
      : log_(log), cuts_(cuts) {
    for (const LidarLog& lidar : log.lidars)
      paths_.push_back(carried(world_from_base, {}, lidar.base_from_lidar));
    std::vector<PlacedCut> placed;
    placed.reserve(cuts.size());
    for (const Cut& cut : cuts) {
      const auto point = [&](int i) { return cut.patches[i].point.cast<double>().eval(); };
      placed.push_back(placeCut(cut, {point(0), point(1), point(2)},
                                [&](Time time) { return poseAt(paths_[cut.lidar], time); }));
    }
    plane_of_cut_ = map.rebuild(placed, gateFor(cuts), progress);
    filled_bins_.resize(map.planes.size());
  }

  /// Places the beams, in the world's frame, and measures them against their planes.
  std::vector<CloudPoint> placeBeams(SpaceMap& figures, const Progress& progress) {
    std::vector<std::vector<std::size_t>> chosen;
    double beams = 0;
    for (std::size_t lidar = 0; lidar < paths_.size(); ++lidar) {
      const std::vector<Sweep>& sweeps = log_.lidars[lidar].sweeps;
      for (const std::size_t i : chosen.emplace_back(sweepsApart(sweeps, paths_[lidar], kMapSweepSpacing)))
        beams += static_cast<double>(sweeps[i].beams.size());
    }
    std::vector<CloudPoint> points;
    Random random(1);
    for (std::size_t lidar = 0; lidar < paths_.size(); ++lidar) {
      progress.report(lidar, paths_.size());
      std::multimap<std::size_t, std::size_t> cuts_by_sweep;
      for (std::size_t i = 0; i < cuts_.size(); ++i) {
        if (cuts_[i].lidar == lidar && plane_of_cut_[i] != kNoPlane) cuts_by_sweep.emplace(cuts_[i].sweep, i);
      }
      for (const std::size_t sweep : chosen[lidar]) {
        progress.throwIfCancelled();
        const std::vector<Vector3> placed =
            placeSweep(log_.lidars[lidar].sweeps[sweep], BeamOrder::kForward, paths_[lidar]);
        std::vector<float> distances(placed.size(), NAN);
        for (auto [cut, end] = cuts_by_sweep.equal_range(sweep); cut != end; ++cut)
          measure(cut->second, placed, distances);
        for (std::size_t i = 0; i < placed.size(); ++i) {
          const Eigen::Vector3f point = placed[i].cast<float>();
          if (random.chance(kMostMapPoints / beams))
            points.push_back({point.x(), point.y(), point.z(), distances[i]});
        }
      }
    }
    figures.planes = std::ssize(map.planes);
    figures.share_on_planes = on_planes_ / std::max(1.0, beams);
    figures.residual_rms = std::sqrt(squares_ / std::max(1.0, on_planes_));
    figures.share_within_3_cm = within_3_cm_ / std::max(1.0, on_planes_);
    return points;
  }

  /// After placeBeams().
  [[nodiscard]] std::vector<MapWall> walls(const Pose& map_from_world) const {
    std::vector<MapWall> walls;
    for (std::size_t i = 0; i < map.planes.size(); ++i) {
      const Plane& plane = map.planes[i];
      std::vector<double> places;
      for (const auto& [bin, count] : filled_bins_[i]) {
        if (count >= kMapWall.fewest_bin_points) places.push_back(bin * kMapWall.bin_m);
      }
      if (places.empty() || static_cast<double>(places.size()) * kMapWall.bin_m < kMapWall.shortest_m)
        continue;
      const Vector3 low = map_from_world * plane.pointAt({places.front(), plane.extent.min().y()});
      const Vector3 high = map_from_world * plane.pointAt({places.back(), plane.extent.max().y()});
      MapWall& wall = walls.emplace_back(MapWall{low.head<2>(), high.head<2>(), low.z(), high.z()});
      for (std::size_t j = 1; j < places.size(); ++j) {
        if (places[j] - places[j - 1] > kMapWall.narrowest_opening_m)
          wall.gaps.push_back({places[j - 1] - places.front(), places[j] - places.front()});
      }
    }
    return walls;
  }

  PlaneMap map;

 private:
  void measure(std::size_t cut, const std::vector<Vector3>& placed, std::vector<float>& distances) {
    const Plane& plane = map.planes[plane_of_cut_[cut]];
    const double highest = poseAt(paths_.front(), cuts_[cut].time()).translation.z() + kMapWall.above_lidar_m;
    for (std::size_t i = cuts_[cut].first_beam; i < cuts_[cut].end_beam; ++i) {
      const double distance = plane.distanceOf(placed[i]);
      distances[i] = static_cast<float>(distance);
      ++on_planes_;
      squares_ += square(distance);
      if (std::abs(distance) < kCloseToPlane) ++within_3_cm_;
      if (!plane.isLevel() && placed[i].z() < highest && i % 2 == 0)
        ++filled_bins_[plane_of_cut_[cut]]
                      [static_cast<int>(std::lround(plane.flat(placed[i]).x() / kMapWall.bin_m))];
    }
  }

  const SpaceLog& log_;
  const std::vector<Cut>& cuts_;
  std::vector<Trajectory> paths_;  ///< world_from_lidar
  std::vector<int> plane_of_cut_;
  std::vector<std::map<int, int>> filled_bins_;  ///< points along each plane
  double on_planes_ = 0;
  double squares_ = 0;
  double within_3_cm_ = 0;
};

/// Around the path and nearly all points. A few always lie far off, seen through windows.
Eigen::AlignedBox2d areaOf(const std::vector<CloudPoint>& points, const Trajectory& path, double turn) {
  std::array<std::vector<double>, 2> places;
  for (std::size_t i = 0; i < points.size(); i += points.size() / kPointsForArea + 1) {
    const Vector2 place = rotated({points[i].x, points[i].y}, turn);
    for (const int axis : {0, 1}) places[axis].push_back(place[axis]);
  }
  Eigen::AlignedBox2d area;
  for (const double share : {kShareOutsideArea, 1 - kShareOutsideArea})
    area.extend(Vector2(quantile(places[0], share), quantile(places[1], share)));
  for (const TimedPose& node : path) area.extend(rotated(node.pose.translation.head<2>(), turn));
  return area;
}

}  // namespace

Cloud slabsOf(const std::vector<CloudPoint>& points, const Pose& map_from_world) {
  std::map<int, std::vector<CloudPoint>> levels;
  for (const CloudPoint& point : points) {
    const Eigen::Vector3f moved = (map_from_world * Vector3(point.x, point.y, point.z)).cast<float>();
    levels[levelOf(moved.z())].push_back({moved.x(), moved.y(), moved.z(), point.deviation});
  }
  Cloud cloud;
  for (auto& [level, slab] : levels) cloud.slabs.push_back({level, std::move(slab)});
  return cloud;
}

double lengthOf(const Trajectory& path) {
  double length = 0;
  Vector3 last = path.front().pose.translation;
  for (const TimedPose& node : path) {
    // In strides, so that neither jitter nor sway adds to it.
    if ((node.pose.translation - last).norm() > kPathStride)
      length += (node.pose.translation - std::exchange(last, node.pose.translation)).norm();
  }
  return length + (path.back().pose.translation - last).norm();
}

SpaceSurvey surveySpace(const SpaceLog& log, const std::vector<Cut>& cuts, SpacePath path,
                        const Progress& progress) {
  SpaceSurvey survey{{}, {}, std::move(path.map), {}};
  SpaceMap& map = survey.map;
  if (!std::ranges::all_of(path.world_from_base, [](const TimedPose& node) {
        return node.pose.translation.norm() < kLargestSpace;
      }))
    throw Error(Text::tr("the rig could not be followed"));
  Surveyor surveyor(log, cuts, path.world_from_base, progress);
  const std::vector<CloudPoint> points = surveyor.placeBeams(map, progress.part(0.3, 0.7));
  if (points.empty()) throw Error(Text::tr("no scan holds enough returns to map"));

  const double turn = -wallDirection(surveyor.map.planes);
  const std::optional<double> floor =
      floorHeight(surveyor.map.planes, path.world_from_base.front().pose.translation);
  Eigen::AlignedBox2d area = areaOf(points, path.world_from_base, turn);
  const Pose map_from_world{aboutVertical(turn), -lifted(area.center(), floor.value_or(0))};
  area.translate(Vector2(-area.center()));

  map.has_floor = floor.has_value();
  map.size = area.sizes();
  map.walls = surveyor.walls(map_from_world);
  map.path_length = lengthOf(path.world_from_base);
  for (const auto& [from, to] : path.unsure) map.unsure_s += toSeconds(to - from);
  survey.cloud = slabsOf(points, map_from_world);
  survey.map_from_base = carried(std::move(path.world_from_base), map_from_world, {});
  survey.plan =
      drawFloorPlan(log.lidars.front(), carried(survey.map_from_base, {}, log.lidars.front().base_from_lidar),
                    area, progress.part(0.7, 1));
  return survey;
}

}  // namespace plumbline
