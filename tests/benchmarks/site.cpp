#include <cstdlib>

#include "tests/benchmarks/benchmark.h"
#include "tests/support/site_trials.h"

namespace plumbline {
namespace {

void printCoverage(const std::string& name, const FigureErrors& coverage, const std::string& unit) {
  printFigure("  " + name + " within their ±", 100 * coverage.shareWithin(2), "%", "92 to 98");
  printFigure("    within three sigma", 100 * coverage.shareWithin(3), "%");
  printFigure("    error", toMillimetres(rootMeanSquare(coverage.errors)), unit + " RMS");
  printFigure("    mean error", toMillimetres(mean(coverage.errors)), unit);
  printFigure("    median ±", toMillimetres(2 * median(coverage.sigmas)), unit);
}

void printTally(const std::string& name, const SiteTally& tally) {
  printFigure("shafts on site, " + name, tally.shafts, "");
  printCoverage("leans", tally.leans, "mm/m");
  printCoverage("clear sizes", tally.clear_sizes, "mm");
  printCoverage("sills", tally.sills, "mm");
  printFigure("  with no datum, or landings missing", tally.unmeasured, "");
  printFigure("  verdicts of pass or fail", tally.decided, "");
  printFigure("    wrong", tally.wrong, "", "none");
  if (tally.references > 0)
    printFigure("  sound references left out", tally.references_unused,
                "of " + std::to_string(tally.references));
}

}  // namespace

/// PLUMBLINE_SHAFTS sets how many.
void benchmarkSite() {
  const char* wanted = std::getenv("PLUMBLINE_SHAFTS");
  const SiteTrials trials = runSiteTrials(1000, wanted == nullptr ? 200 : std::atoi(wanted));
  printTally("without references", trials.untaped);
  printTally("with two widths and two sills taped", trials.taped);
}

}  // namespace plumbline
