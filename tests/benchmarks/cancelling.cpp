#include <future>

#include "core/engine/jobs/jobs.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/workspace.h"

namespace plumbline {
namespace {

/// From the request until the job has ended. With no request, from its start.
double secondsAfterCancel(const Path& input, std::optional<double> cancel_at) {
  const Scratch scratch;
  InspectionSettings settings = settingsOf(input);
  if (input.extension() == ".bag") settings.mount = Mount::kCable;
  std::stop_source stop;
  auto job = std::async(std::launch::async, [&] {
    surveyIntoSession(input, scratch / kSessionFileName, settings, Overwrite::kNo, {{}, stop.get_token()});
  });
  if (cancel_at) {
    job.wait_for(fromSeconds(*cancel_at));
    stop.request_stop();
  }
  const Stopwatch watch;
  job.wait();
  return watch.seconds();
}

}  // namespace

void benchmarkCancelling() {
  for (const char* name : {"acceptance/tower-90m.bag", "acceptance/new-build-30m.bag",
                           "acceptance/tripod-18m.las", "real/carmen/aces.clf.bz2"}) {
    const Path input = outsideData(name);
    if (!exists(input)) continue;
    constexpr int kTrials = 12;
    const double whole = secondsAfterCancel(input, std::nullopt);
    double longest = 0;
    for (int trial = 1; trial <= kTrials; ++trial)
      longest = std::max(longest, secondsAfterCancel(input, whole * trial / (kTrials + 1)));
    printFigure("cancelling " + input.filename().string() + ", the slowest of 12 times", longest, "s",
                "at most 0.5");
  }
}

}  // namespace plumbline
