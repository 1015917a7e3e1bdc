#include "core/simulation/tripod_scan.h"

#include "core/base/progress.h"
#include "core/formats/clouds/point_collector.h"
#include "core/mapping/cloud.h"
#include "core/sensors/recording.h"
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

}  // namespace

GroundTruth simulateTripod(const Scenario& scenario, MeasurementSink& sink, const Progress& progress) {
  const ShaftSpec& shaft = scenario.shaft;
  const ShaftWorld world(shaft, 8 * scenario.seed);
  Random random(8 * scenario.seed + 6 + scenario.sensors.noise_seed);
  const Pose map_from_world{aboutVertical(random.uniform(-kPi, kPi)), {512'345.678, 5'432'109.876, 231.5}};
  const StreamId stream = sink.addStream({"points", StreamKind::kPoints, "", "simulated"});
  PointCollector collector([&](PointBlock block) { sink.add(stream, std::move(block)); });
  const auto scan_from = [&](const Vector3& station, int rays, const auto& cast) {
    for (int ray = 0; ray < rays; ++ray) {
      const double up = random.uniform(-0.85, 0.85);
      const Vector3 direction = lifted(rotated({std::sqrt(1 - up * up), 0}, random.uniform(-kPi, kPi)), up);
      const Vector3 point = station + (cast(station, direction) + random.normal(kRangeNoise)) * direction;
      if (point.z() < shaft.height) collector.add(map_from_world * point);
    }
  };
  const int rays = 30 * scenario.sensors.beams;
  for (int station = 0; 0.8 + station * kStationSpacing < shaft.height; ++station) {
    const double height = 0.8 + station * kStationSpacing;
    progress.report(height / shaft.height);
    scan_from(
        {shaft.lean[0] * height + random.normal(0.1), shaft.lean[1] * height + random.normal(0.1), height},
        rays, [&](const Vector3& origin, const Vector3& direction) {
          const Sighting seen = world.look(origin, direction);
          const double to_floor = direction.z() < 0 ? -origin.z() / direction.z() : HUGE_VAL;
          // What lies beyond a door is left to the lobby's own scan.
          return seen.surface == Surface::kLobby && seen.wall != Wall::kRight &&
                         (seen.distance * direction).head<2>().norm() > shaft.depth
                     ? NAN
                     : std::min(seen.distance, to_floor);
        });
  }
  const BoxWorld lobby = lobbyOf(shaft);
  for (const double sill : world.sills()) {
    const Vector3 shift(shaft.lean[0] * sill, shaft.lean[1] * sill, sill);
    scan_from(shift + Vector3(0.3, -shaft.depth / 2 - 1.5, 1.4), 2 * rays,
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
