#include "core/accuracy/evaluation/mounting_study.h"

#include <sstream>
#include <unordered_set>

#include "core/accuracy/evaluation/trajectory_error.h"
#include "core/engine/pipelines/space_mapping.h"
#include "core/formats/number_table.h"
#include "core/foundation/geometry/voxel.h"
#include "core/foundation/sensors/rig_streams.h"
#include "core/foundation/sensors/sweep_placement.h"
#include "core/simulation/walk.h"

namespace plumbline {
namespace {
constexpr double kCoverageCell = 0.1;
/// A millimetre of error weighs as much as a per cent of the surfaces missed.
constexpr double kCoveragePerMetre = 10;

RigProfile backpackWith(const Mounting& mounting) {
  RigProfile rig = builtinRigFiles().at("backpack").profile;
  for (const int side : {0, 1})
    rig.sensors.at(1 + side).base_from_sensor.rotation =
        rotationFromVector({0, kPi / 2 - mounting.lean[side], 0}) *
        rotationFromVector({(2 * side - 1) * mounting.roll[side], 0, 0}) * aboutVertical(side * kPi);
  return rig;
}

/// By the true poses, so that it does not depend on the estimate.
double coverageOf(const WalkScenario& scenario, const Recording& recording, const Trajectory& truth) {
  std::unordered_set<std::int64_t> scanned;
  for (const RecordedStream& stream : recording.streams) {
    const Trajectory path =
        carried(truth, {}, scenario.rig.find(StreamKind::kLidar, stream.info.frame)->base_from_sensor);
    for (const Measurement& scan : stream.measurements) {
      for (const Vector3& point :
           placeSweep(makeSweep(std::get<LaserScan>(scan), {}, {}), BeamOrder::kForward, path))
        scanned.insert(voxelOf(point, kCoverageCell));
    }
  }
  Random random(1);
  std::unordered_set<std::int64_t> in_sight;
  for (int ray = 0; ray < 200'000; ++ray) {
    const Vector3 origin = truth[random.below(truth.size())].pose.translation;
    const Vector3 direction = Vector3{random.normal(), random.normal(), random.normal()}.normalized();
    if (const double distance = scenario.site.world.cast(origin, direction); distance < 30)
      in_sight.insert(voxelOf(origin + distance * direction, kCoverageCell));
  }
  return static_cast<double>(
             std::ranges::count_if(in_sight, [&](std::int64_t key) { return scanned.contains(key); })) /
         static_cast<double>(in_sight.size());
}

MountingScore scoreOf(const Mounting& mounting, std::uint64_t seed, const Progress& progress) {
  WalkScenario scenario{
      makeSite(SiteKind::kFloor, seed), backpackWith(mounting), seed, {.beams = 541}, false};
  Recording recording;
  const Trajectory truth = simulateWalk(scenario, recording, progress.part(0, 0.3));
  MountingScore score{mounting, {}, {}, coverageOf(scenario, recording, truth)};
  recording.add(recording.addStream({"transforms", StreamKind::kTransforms, "", "simulated"}),
                transformsOf(scenario.rig, truth.front().time));
  InspectionSettings settings;
  settings.rig = builtinRigFiles().at("backpack");
  try {
    const MappedRoom room =
        mapRecording(recording, settings,
                     Progress([&](const Text&, double done) { progress.part(0.3, 1).report(done); }, {}));
    score.path_rms = evaluateTrajectory(room.map_from_base, truth, Alignment::kRigid).figure("ate_rmse_m");
    if (const auto& angles = room.result.map.perpendicular) score.angle_rms = angles->rms;
  } catch (const Error&) {
    score.path_rms.reset();
  }
  return score;
}
}  // namespace

std::vector<Mounting> publishedMountings() {
  return *parseMountings(
      "20:20,30:30,40:40,15:30/20:30,30:20,20:40,40:20,20:30,0:20/20:90,0:30/30:90,0:40/40:90");
}

std::optional<std::vector<Mounting>> parseMountings(const std::string& text) {
  std::vector<Mounting> mountings;
  std::istringstream list(text);
  for (std::string item; std::getline(list, item, ',');) {
    const std::size_t slash = item.find('/');
    const std::array sides{item.substr(0, slash), slash == std::string::npos ? item : item.substr(slash + 1)};
    Mounting& mounting = mountings.emplace_back();
    for (const int side : {0, 1}) {
      const std::size_t colon = sides[side].find(':');
      if (colon == std::string::npos) return std::nullopt;
      mounting.roll[side] = numberIn(sides[side].substr(0, colon)).value_or(NAN) * kDegree;
      mounting.lean[side] = numberIn(sides[side].substr(colon + 1)).value_or(NAN) * kDegree;
      if (!(std::abs(mounting.roll[side]) < 1.58 && std::abs(mounting.lean[side]) < 1.58))
        return std::nullopt;
    }
  }
  return mountings.empty() ? std::nullopt : std::optional(mountings);
}

std::string nameOf(const Mounting& mounting) {
  const auto side = [&](int i) {
    return formatFixed(mounting.roll[i] / kDegree, 0) + ":" + formatFixed(mounting.lean[i] / kDegree, 0);
  };
  return side(0) == side(1) ? side(0) : side(0) + "/" + side(1);
}

std::vector<MountingScore> studyMountings(const std::vector<Mounting>& mountings, std::uint64_t seed,
                                          const Progress& progress) {
  std::vector<MountingScore> scores;
  const double share = 1 / static_cast<double>(mountings.size());
  for (const Mounting& mounting : mountings) {
    const double done = share * static_cast<double>(scores.size());
    scores.push_back(
        scoreOf(mounting, seed, progress.stage(Text::tr("Simulating the mountings"), done, done + share)));
  }
  std::ranges::stable_sort(scores, {}, [](const MountingScore& score) {
    return kCoveragePerMetre * score.path_rms.value_or(1e6) - score.coverage;
  });
  return scores;
}

}  // namespace plumbline
