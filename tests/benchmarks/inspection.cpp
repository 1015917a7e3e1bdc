#include <bzlib.h>

#include "core/engine/jobs/simulated_session.h"
#include "core/storage/session/stored_inspection.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/scoring.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

/// The time that one core takes to unpack the bag's bzip2 chunks, and do nothing with them.
double secondsToDecompress(const Path& bag) {
  constexpr std::string_view kBlockMagic = "1AY&SY";
  constexpr std::size_t kStreamHeader = 4;
  std::string bytes = contentOf(bag);
  std::string plain(64U << 20U, '\0');
  const Stopwatch watch;
  for (std::size_t at = bytes.find(kBlockMagic); at != std::string::npos;
       at = bytes.find(kBlockMagic, at + 1)) {
    auto size = static_cast<unsigned>(plain.size());
    const std::size_t start = at - kStreamHeader;
    BZ2_bzBuffToBuffDecompress(plain.data(), &size, &bytes[start],
                               static_cast<unsigned>(bytes.size() - start), 0, 0);
  }
  return watch.seconds();
}

bool sameResults(const Path& one, const Path& other) {
  return std::ranges::all_of(std::array{"result.json", "trajectory.tum", "cloud.pcd"}, [&](const char* file) {
    return contentOf(one / file) == contentOf(other / file);
  });
}

struct PhotographedShaft {
  GroundTruth truth;
  Path out;
  Cost cost;
};

PhotographedShaft inspectPhotographed(double height, const Path& out) {
  Scenario scenario = makeScenario(Preset::kTower, 1, height);
  scenario.sensors.photo_width = 640;
  const GroundTruth truth = simulateSession(scenario, out / "raw.plumb", Overwrite::kNo);
  return {truth, out, costOf({"inspect", out / "raw.plumb", "--out", out})};
}

void printAccuracy(const PhotographedShaft& shaft) {
  const Inspection inspection = loadInspected(shaft.out / kSessionFileName);
  const Score score = scoreAgainst(shaft.truth, inspection);
  printFigure("  photographs", static_cast<double>(inspection.album.photos.size()), "");
  printFigure("  wall profile, worst wall", toMillimetres(score.profile_rms), "mm RMS");
  printFigure("    its stated sigma", toMillimetres(score.median_sigma), "mm");
  printFigure("    rows within two sigma", 100.0 * score.rows_within_two_sigma / score.rows, "%");
  printFigure("  lean", toMillimetres(score.lean), "mm/m");
  printFigure("  clear size", toMillimetres(score.clear), "mm");
  printFigure("    in stated sigmas", score.clear_sigmas, "");
  printFigure("  sills", toMillimetres(score.sill), "mm");
  printFigure("    the highest one's stated sigma",
              toMillimetres(inspection.result.landings.back().sill_height.sigma), "mm");
}

}  // namespace

void benchmarkInspection() {
  const Scratch scratch;
  Path input = outsideData("acceptance/tower-90m.bag");
  const bool is_bag = exists(input);
  if (!is_bag) {
    costOf({"simulate", "--preset", "tower", "--out", scratch / "tower"});
    input = scratch / "tower/session.plumb";
  }
  std::vector<Cost> costs;
  std::vector<double> unpacking;
  for (const char* run : {"0", "1", "2", "3", "4"}) {
    costs.push_back(costOf({"inspect", input, "--mount", "cable", "--out", scratch / run}));
    if (is_bag) unpacking.push_back(secondsToDecompress(input));
  }
  std::ranges::sort(costs, {}, &Cost::seconds);
  const double recorded =
      jsonOf(contentOf(scratch / "0/result.json"))["quality"].toObject()["duration_s"].toDouble();
  printFigure(is_bag ? "inspect tower-90m, median of 5" : "inspect a simulated tower (tower-90m is absent)",
              recorded / costs[2].seconds, "x real time");
  if (is_bag)
    printFigure("  time", costs[2].seconds / median(unpacking), "x unpacking it on one core", "at most 2.5");
  printFigure("  peak memory", costs[2].peak_megabytes, "MB", "under 500");
  printFigure("  later runs with the first one's results, byte for byte",
              static_cast<double>(std::ranges::count_if(
                  std::array{"1", "2", "3", "4"},
                  [&](const char* run) { return sameResults(scratch / "0", scratch / run); })),
              "of 4", "all");
}

void benchmarkTallShaft() {
  const Scratch scratch;
  // Both are timed before either is loaded: a child's peak memory starts from its parent's.
  const PhotographedShaft usual = inspectPhotographed(30, scratch / "30");
  const PhotographedShaft tall = inspectPhotographed(300, scratch / "300");
  printFigure("inspect a 30 m shaft with photographs", usual.cost.seconds, "s");
  printFigure("  peak memory", usual.cost.peak_megabytes, "MB");
  printAccuracy(usual);
  printFigure("inspect a 300 m shaft with photographs", tall.cost.seconds, "s");
  printFigure("  time", tall.cost.seconds / usual.cost.seconds, "x the 30 m's", "at most 12");
  printFigure("  peak memory", tall.cost.peak_megabytes, "MB", "under 1500");
  printAccuracy(tall);
}

}  // namespace plumbline
