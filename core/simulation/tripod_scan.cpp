#include "core/simulation/tripod_scan.h"

#include "core/formats/clouds/point_collector.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/cloud.h"
#include "core/foundation/sensors/recording.h"
#include "core/simulation/box_world.h"
#include "core/simulation/ground_truth.h"

namespace plumbline {
namespace {

constexpr double kStationSpacing = 1.5;
constexpr double kRangeNoise = 0.0015;

/// A lobby's floor, its furniture, and the far face of the shaft's front wall.
BoxWorld lobbyOf(const ShaftSpec& shaft) {
  const double wall = -shaft.depth / 2 - 0.18;
  BoxWorld lobby;
  lobby.add({{0, wall - 1.5, -0.1}, {6, 3, 0.2}});
  lobby.add({{0, wall - 3, 1.3}, {6, 0.1, 2.6}});
  for (const double side : {-1, 1}) {
    lobby.add({{side * 3, wall - 1.5, 1.3}, {0.1, 3, 2.6}});
    lobby.add({{shaft.door_offset + side * (shaft.door_width / 2 + 1.5), wall + 0.005, 1.3}, {3, 0.01, 2.6}});
    lobby.add({{side * 1.6, wall - 1 + side * 0.4, 0.5}, {0.8, 0.5, 1}, side * 0.5});
  }
  return lobby;
}

std::vector<Vector3> stationsIn(const ShaftWorld& world, Stations kind, Random& random) {
  const ShaftSpec& shaft = world.spec();
  std::vector<Vector3> stations;
  for (int i = 0; kind == Stations::kUpTheShaft && 0.8 + i * kStationSpacing < shaft.height; ++i)
    stations.push_back({random.normal(0.1), random.normal(0.1), 0.8 + i * kStationSpacing});
  // On an arm through the door, so close to the front wall that it sees it at a graze.
  for (const double sill : kind == Stations::kAtLandings ? world.sills() : std::vector<double>())
    stations.emplace_back(shaft.door_offset + 0.3, 0.15 - shaft.depth / 2, sill + 1.3);
  if (kind == Stations::kInThePit) stations.emplace_back(0.2, -0.1, 0.6);
  for (Vector3& station : stations) station.head<2>() += Vector2(shaft.lean[0], shaft.lean[1]) * station.z();
  return stations;
}

Vector3 rayOf(Stations kind, Random& random) {
  constexpr double kRowSpacing = 0.5 * kDegree;
  const double up = kind == Stations::kUpTheShaft ? random.uniform(-0.85, 0.85)
                    : kind == Stations::kAtLandings
                        ? std::sin(random.uniform(-1.5, 1.5))
                        : std::sin(kRowSpacing * std::round(random.uniform(-1, 1.5) / kRowSpacing));
  return lifted(rotated({std::sqrt(1 - up * up), 0}, random.uniform(-kPi, kPi)), up);
}

/// NaN where the ray gives no point.
double rangeInside(const ShaftWorld& world, const ScanSpec& scan, const Vector3& origin,
                   const Vector3& direction) {
  const ShaftSpec& shaft = world.spec();
  const double sideways = direction.head<2>().norm();
  const Sighting seen = world.look(origin, direction / sideways);
  const double range = shaft.round || shaft.neighbour_width > 0 ? seen.distance / sideways
                                                                : world.castAnyWay(origin, direction);
  const double to_end = ((direction.z() < 0 ? 0 : shaft.height) - origin.z()) / direction.z();
  if (to_end > 0 && to_end <= range) return (direction.z() < 0 ? scan.floor : scan.ceiling) ? to_end : NAN;
  // What lies beyond a door is left to the lobby's own scan.
  const bool beyond_door =
      seen.surface == Surface::kLobby && seen.wall != Wall::kRight && range * sideways > shaft.depth;
  return beyond_door ? NAN : range;
}

}  // namespace

GroundTruth simulateTripod(const Scenario& scenario, MeasurementSink& sink, const Progress& progress) {
  const ShaftSpec& shaft = scenario.shaft;
  const ShaftWorld world(shaft, 8 * scenario.seed);
  Random random(8 * scenario.seed + 6 + scenario.sensors.noise_seed);
  const ScanSpec& scan = scenario.scan;
  const Pose map_from_world{
      aboutVertical(random.uniform(-kPi, kPi)) * rotationFromVector(scan.tilt * Vector3(0.6, 0.8, 0)),
      {512'345.678, 5'432'109.876, 231.5}};
  const StreamId stream = sink.addStream({"points", StreamKind::kPoints, "", "simulated"});
  PointCollector collector([&](PointBlock block) { sink.add(stream, std::move(block)); });
  // Its own numbers, so that the same rays are cast however well the scans are registered.
  Random misplacing(~(8 * scenario.seed + scenario.sensors.noise_seed));
  const auto scan_from = [&](const Vector3& station, Stations kind, int rays, const auto& cast) {
    ++collector.set_up;
    const Vector3 misplaced =
        scan.misregistration * Vector3{misplacing.normal(), misplacing.normal(), misplacing.normal()};
    for (int ray = 0; ray < rays; ++ray) {
      const Vector3 direction = rayOf(kind, random);
      Vector3 point = station + (cast(station, direction) + random.normal(kRangeNoise)) * direction;
      for (int axis = 0; axis < 3 && scan.scatter > 0; ++axis) point[axis] += random.normal(scan.scatter);
      if (point.z() < shaft.height + 0.1) collector.add(map_from_world * Vector3(point + misplaced));
    }
  };
  const int rays = 30 * scenario.sensors.beams;
  for (const Vector3& station : stationsIn(world, scan.stations, random)) {
    progress.report(station.z() / shaft.height);
    scan_from(station, scan.stations, std::array{1, 3, 6}.at(static_cast<std::size_t>(scan.stations)) * rays,
              [&](const Vector3& origin, const Vector3& direction) {
                return rangeInside(world, scan, origin, direction);
              });
  }
  const BoxWorld lobby = lobbyOf(shaft);
  for (const double sill : scan.stations == Stations::kUpTheShaft ? world.sills() : std::vector<double>()) {
    const Vector3 shift(shaft.lean[0] * sill, shaft.lean[1] * sill, sill);
    scan_from(shift + Vector3(0.3, -shaft.depth / 2 - 1.5, 1.4), Stations::kUpTheShaft, 2 * rays,
              [&](const Vector3& origin, const Vector3& direction) {
                return lobby.cast(origin - shift, direction);
              });
  }
  collector.flush();
  GroundTruth truth = groundTruthOf(world, Mount::kTripod,
                                    {{Time(), {Rotation::Identity(), {0, 0, kLevelSpacing}}},
                                     {Time(), {Rotation::Identity(), {0, 0, shaft.height - kLevelSpacing}}}});
  const Vector2 shift = truth.shaft_from_base.front().pose.translation.head<2>();
  truth.shaft_from_base = {{Time(), Pose{Rotation::Identity(), lifted(shift)} * map_from_world.inverse()}};
  return truth;
}

}  // namespace plumbline
