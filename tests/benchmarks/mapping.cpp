#include <QJsonValue>

#include "tests/benchmarks/benchmark.h"
#include "tests/support/scoring.h"
#include "tests/support/walks.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {
void benchmarkBackpack() {
  const Scratch scratch;
  costOf({"simulate", "--rig", "backpack", "--out", scratch / "walk"});
  const Cost cost = costOf({"map", scratch / "walk/session.plumb", "--imu", "none", "--out", scratch.path()});
  const QJsonObject result = jsonOf(contentOf(scratch / "result.json"));
  printFigure("map a simulated floor by backpack, no IMU",
              result["quality"]["duration_s"].toDouble() / cost.seconds, "x real time", "at least 1");
  printFigure("  peak memory", cost.peak_megabytes, "MB");
  const QJsonValue map = result["map"];
  printFigure("  residuals", map["residual_rms_mm"].toDouble(), "mm RMS", "at most 13");
  printFigure("  error of wall thickness",
              map["wall_thicknesses"][0]["mean_mm"].toDouble() - toMillimetres(Site::kWallThickness), "mm",
              "within 10");
  printFigure("  angles, perpendicular plus parallel",
              map["perpendicular"]["rms_deg"].toDouble() + map["parallel"]["rms_deg"].toDouble(),
              "degrees RMS", "at most 0.3");
}

void benchmarkCart() {
  for (const auto& [site, limit] :
       {std::pair(SiteKind::kRoom, "under 34"), {SiteKind::kCorridor, "under 43"}}) {
    MappedWalk walk(walkThrough(site, "cart"));
    for (const auto& [method, square] :
         {std::pair(Method::kBatch, true), {Method::kBaseline, true}, {Method::kBaseline, false}}) {
      InspectionSettings settings;
      settings.method = method;
      settings.square_lines = square;
      walk.map("cart", settings);
      printFigure(
          "cart, simulated " + nameOf(site) + ", " + nameOf(method) + (square ? "" : ", no constraint"),
          toMillimetres(walk.checkPointError()), "mm at check points", limit);
      printFigure("  lines matched", 100 * walk.room.result.map.line_match_rate.value(), "%");
    }
  }
}

void benchmarkLogs() {
  for (const std::string name : {"intel", "aces"}) {
    const std::string stem = outsideData("real/carmen") / name;
    if (!exists(Path(stem + ".clf.bz2"))) continue;
    const Scratch out;
    const Cost cost = costOf({"map", stem + ".clf.bz2", "--out", out.path()});
    const QJsonObject result = jsonOf(contentOf(out / "result.json"));
    printFigure("map " + name, result["quality"]["duration_s"].toDouble() / cost.seconds, "x real time",
                "at least 30");
    const Outcome score = runProgram(outsideData("acceptance/score_relations.py"),
                                     {out / "trajectory.tum", stem + ".relations"});
    printFigure("  error of its relations", toMillimetres(std::stod(score.out)), "mm", "at most 60");
    printFigure("  lines matched", 100 * result["map"]["line_match_rate"].toDouble(), "%");
  }
}

void benchmarkSlantedLidars(int height) {
  constexpr int kShafts = 6;
  std::array<std::vector<double>, 2> errors;
  std::array<std::vector<double>, 2> coverage;
  for (int seed = 1; seed <= kShafts; ++seed) {
    for (const int slanted : {0, 1}) {
      Scenario scenario = shaftWithLedges(seed, height);
      if (slanted == 0) scenario.sensors.rig = "shaft-scanner";
      const SimulatedRun run(scenario);
      const Inspection inspection = run.inspect();
      errors[slanted].push_back(heightError(inspection.shaft_from_base, run.truth.shaft_from_base));
      coverage[slanted].push_back(undersideCoverage(scenario, run.truth.sills, inspection));
    }
  }
  for (const int slanted : {0, 1}) {
    printFigure("six simulated shafts of " + std::to_string(height) +
                    (slanted == 1 ? " m, slanted lidars" : " m, one lidar"),
                toMillimetres(rootMeanSquare(errors[slanted])), "mm RMS in height");
    printFigure("  sills' undersides seen", 100 * mean(coverage[slanted]), "%");
  }
}
}  // namespace

void benchmarkMapping() {
  benchmarkBackpack();
  benchmarkCart();
  benchmarkLogs();
  for (const int height : {20, 30}) benchmarkSlantedLidars(height);
}

}  // namespace plumbline
