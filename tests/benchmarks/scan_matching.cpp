#include "core/estimation/registration/scan_matcher.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/sensors/rig_profile.h"
#include "core/foundation/sensors/sweep.h"
#include "core/foundation/sensors/sweep_placement.h"
#include "core/simulation/sensor_models.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/benchmarks/pcl_icp.h"

namespace plumbline {
namespace {

/// A rig that swings and spins its way down, and stands still for each scan, so that no skew needs mending.
Trajectory swingingPath() {
  Trajectory path;
  for (int i = 0; i < 500; ++i) {
    const double seconds = 0.1 * i;
    path.push_back({Time(fromSeconds(seconds)),
                    {aboutVertical(0.5 * std::sin(0.4 * seconds)),
                     {0.04 * std::sin(1.1 * seconds), 0.03 * std::cos(1.1 * seconds), 20 - 0.3 * seconds}}});
  }
  return path;
}

std::vector<TimedPoints> scansAlong(const Trajectory& path) {
  const Scenario scenario = makeScenario(Preset::kNewBuild, 1);
  const ShaftWorld world(scenario.shaft, scenario.seed);
  LidarModel lidar(scenario.sensors, scenario.seed);
  std::vector<TimedPoints> scans;
  for (const auto& [time, pose] : path) {
    const LaserScan scan = lidar.scan(world, {{time, pose}, {time + 2 * LidarModel::kTurn, pose}}, time);
    scans.push_back({time, {}});
    for (const Beam& beam : makeSweep(scan, LidarModel::kTurn, {}).beams)
      scans.back().points.emplace_back(beam.x, beam.y, 0);
  }
  return scans;
}

Pose ourMatchInPlan(const std::vector<Vector3>& source, const std::vector<Vector3>& target,
                    const Pose& guess) {
  const double turn = vectorFromRotation(guess.rotation).z();
  const ScanMatcher matcher(planOf(target, Vector3::Zero()));
  const ScanMatch match =
      matcher.match(planOf(source, Vector3::Zero(), turn), guess.translation.head<2>()).value();
  return {aboutVertical(turn + match.turn), guess.translation + lifted(match.shift)};
}

void printMatching(const std::string& name, const IcpRun& run, const Trajectory& truth) {
  std::vector<double> shifts;
  std::vector<double> turns;
  for (std::size_t i = 1; i < truth.size(); ++i) {
    const Pose error = (truth[i - 1].pose.inverse() * truth[i].pose).inverse() *
                       (run.path[i - 1].pose.inverse() * run.path[i].pose);
    shifts.push_back(error.translation.head<2>().norm());
    turns.push_back(vectorFromRotation(error.rotation).norm());
  }
  printFigure(name, 1e3 * run.seconds / static_cast<double>(shifts.size()), "ms a scan");
  printFigure("  error of a step", toMillimetres(rootMeanSquare(shifts)), "mm RMS");
  printFigure("  and of its turn", rootMeanSquare(turns) / kDegree, "degrees RMS");
}

}  // namespace

void benchmarkScanMatching() {
  const Trajectory truth = swingingPath();
  const std::vector<TimedPoints> scans = scansAlong(truth);
  const IcpRun pcl = matchInTurn(scans, pclMatchInPlan);
  printMatching("PCL's point-to-plane ICP on 500 scans of a shaft", pcl, truth);
  const IcpRun ours = matchInTurn(scans, ourMatchInPlan);
  printMatching("our scan matcher on the same", ours, truth);
  printFigure("  speed", pcl.seconds / ours.seconds, "x PCL's");
}

}  // namespace plumbline
