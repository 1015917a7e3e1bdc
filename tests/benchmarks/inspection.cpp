#include "tests/benchmarks/benchmark.h"
#include "tests/support/workspace.h"

namespace plumbline {

void benchmarkInspection() {
  const Scratch scratch;
  Path input = outsideData("acceptance/tower-90m.bag");
  std::string name = "inspect tower-90m";
  if (!exists(input)) {
    costOf({"simulate", "--preset", "tower", "--out", scratch / "tower"});
    input = scratch / "tower/session.plumb";
    name = "inspect a simulated tower (tower-90m is absent)";
  }
  const Cost cost = costOf({"inspect", input, "--mount", "cable", "--out", scratch.path()});
  const double recorded =
      jsonOf(contentOf(scratch / "result.json"))["quality"].toObject()["duration_s"].toDouble();
  printFigure(name, recorded / cost.seconds, "x real time", "at least 50");
  printFigure("  peak memory", cost.peak_megabytes, "MB", "under 500");
}

}  // namespace plumbline
