#include "core/rooms/plan/cloud_survey.h"

#include <algorithm>
#include <map>

#include "core/foundation/base/even_choice.h"

namespace plumbline {
namespace {

constexpr std::size_t kExtentStride = 16;  ///< one point in this many is looked at for the map's size
constexpr double kExtentQuantile = 0.995;

struct FloorLayerOptions {
  double thickness_m = 0.05;
  std::size_t points_looked_at = 200'000;
  double below_path_m = 0.1;
  double least_prominence = 5;  ///< times the points of the median layer
};
constexpr FloorLayerOptions kFloorLayer;

/// The level slice of the cloud, and the lidar that is imagined in it.
struct SliceOptions {
  double highest_m = 1.3;  ///< above the floor
  double lowest_m = 0.5;
  double least_half_thickness_m = 0.15;
  std::size_t fewest_points = 3000;
  std::size_t most_points = 60'000;
  int beams = 1080;
  std::size_t stations = 60;
  double surface_depth_m = 0.12;  ///< behind a ray's nearest point
};
constexpr SliceOptions kSlice;

/// The fullest thin layer below the path, if it stands out.
std::optional<double> floorAmong(const std::vector<Vector3>& points, double lowest_on_path) {
  std::map<long, std::vector<double>> layers;
  for (std::size_t i = 0; i < points.size(); i += points.size() / kFloorLayer.points_looked_at + 1) {
    if (points[i].z() < lowest_on_path - kFloorLayer.below_path_m)
      layers[std::lround(points[i].z() / kFloorLayer.thickness_m)].push_back(points[i].z());
  }
  if (layers.size() < 2) return std::nullopt;
  const auto fullest =
      std::ranges::max_element(layers, {}, [](const auto& layer) { return layer.second.size(); });
  std::vector<double> counts;
  for (const auto& [layer, heights] : layers) counts.push_back(static_cast<double>(heights.size()));
  return static_cast<double>(fullest->second.size()) > kFloorLayer.least_prominence * median(counts)
             ? std::optional(median(fullest->second))
             : std::nullopt;
}

/// Thin, unless the points are too few for that.
std::vector<Vector2> sliceAt(const std::vector<Vector3>& points, double height) {
  std::vector<Vector2> slice;
  for (double half = kSlice.least_half_thickness_m;
       slice.size() < std::min<std::size_t>(kSlice.fewest_points, points.size() / 2 + 1); half *= 2) {
    slice.clear();
    for (const Vector3& point : points) {
      if (std::abs(point.z() - height) < half) slice.emplace_back(point.head<2>());
    }
  }
  return evenChoice(std::move(slice), kSlice.most_points);
}

/// What a level lidar at `place` would see of the slice.
Sweep sweepOfSlice(const std::vector<Vector2>& slice, const Vector2& place, Time time) {
  std::vector<std::vector<Vector2>> rays(kSlice.beams + 1);
  for (const Vector2& point : slice)
    rays[static_cast<std::size_t>((angleOf(point - place) / kPi + 1) / 2 * kSlice.beams)].emplace_back(point -
                                                                                                       place);
  Sweep sweep{.start = time, .length = std::chrono::milliseconds(1), .beams = {}};
  for (std::vector<Vector2>& ray : rays) {
    if (ray.empty()) continue;
    const double nearest =
        std::ranges::min(ray, {}, [](const Vector2& point) { return point.squaredNorm(); }).norm();
    std::erase_if(ray, [&](const Vector2& point) { return point.norm() > nearest + kSlice.surface_depth_m; });
    Vector2 mean = Vector2::Zero();
    for (const Vector2& point : ray) mean += point / ray.size();
    sweep.beams.push_back({static_cast<float>(mean.x()), static_cast<float>(mean.y()), 0});
  }
  return sweep;
}
}  // namespace

SpaceSurvey surveyCloud(std::vector<Vector3> points, SpacePath path, const Progress& progress) {
  std::erase_if(points, [](const Vector3& point) { return !(point.norm() < kLargestSpace); });
  if (points.empty()) throw Error(Text::tr("no scan holds enough returns to map"));
  std::vector<double> heights;
  for (const TimedPose& node : path.world_from_base) heights.push_back(node.pose.translation.z());
  const std::optional<double> floor = floorAmong(points, std::ranges::min(heights));
  const double slice_height =
      floor ? std::min(*floor + kSlice.highest_m, std::max(*floor + kSlice.lowest_m, median(heights)))
            : median(heights);
  const std::vector<Vector2> slice = sliceAt(points, slice_height);

  SpaceLog log;
  log.lidars.push_back({{}, {Rotation::Identity(), {0, 0, slice_height - floor.value_or(0)}}, {}});
  const Trajectory world_from_base = std::exchange(path.world_from_base, {});
  for (const auto& [time, pose] : evenChoice(world_from_base, kSlice.stations)) {
    const Time station(std::chrono::seconds(path.world_from_base.size()));
    log.lidars[0].sweeps.push_back(sweepOfSlice(slice, pose.translation.head<2>(), station));
    for (const Time end : {station, station + std::chrono::milliseconds(2)})
      path.world_from_base.push_back({end, {Rotation::Identity(), lifted(pose.translation.head<2>())}});
  }
  const Pose first_station = path.world_from_base.front().pose;
  SpaceSurvey survey = surveySpace(log, cutsOf(log), std::move(path), progress);

  const Pose map_from_world = survey.map_from_base.front().pose * first_station.inverse() *
                              Pose{Rotation::Identity(), {0, 0, -floor.value_or(0)}};
  survey.map_from_base = carried(world_from_base, map_from_world, {});
  std::vector<CloudPoint> placed;
  std::array<std::vector<double>, 2> reaches;
  for (const Vector3& point : points) {
    placed.push_back(
        {static_cast<float>(point.x()), static_cast<float>(point.y()), static_cast<float>(point.z())});
    for (int axis = 0; axis < 2 && placed.size() % kExtentStride == 0; ++axis)
      reaches[axis].push_back(std::abs((map_from_world * point)[axis]));
  }
  survey.cloud = slabsOf(placed, map_from_world);
  SpaceMap& map = survey.map;
  map.size = map.size.cwiseMax(
      2 * Vector2(quantile(reaches[0], kExtentQuantile), quantile(reaches[1], kExtentQuantile)));
  map.has_floor = floor.has_value();
  map.path_length = lengthOf(world_from_base);
  // The slice's planes are not the cloud's.
  map.planes = 0;
  map.residual_rms = map.share_on_planes = map.share_within_3_cm = 0;
  return survey;
}

}  // namespace plumbline
