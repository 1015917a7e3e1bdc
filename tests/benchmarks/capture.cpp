#include <unistd.h>

#include <QProcess>
#include <fstream>

#include "core/foundation/base/statistics.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/test_rig.h"

namespace plumbline {
namespace {

double residentMegabytes() {
  double size = 0;
  double resident = 0;
  std::ifstream("/proc/self/statm") >> size >> resident;
  return resident * getpagesize() / 1e6;
}

/// The emulators run in a process of their own, so the time counted here is the capture's alone.
void captureInRealTime(const char* lidar) {
  const Scratch scratch;
  QProcess emulator;
  emulator.start(QString::fromStdString(programFile()),
                 {"emulate", "--lidar", lidar, "--out", QString::fromStdString(scratch.path())});
  while (!exists(scratch / "devices.yaml")) std::this_thread::sleep_for(std::chrono::milliseconds(10));
  const std::unique_ptr<RigAccess> access = makeRealRig();
  ScanPlan plan;
  plan.session = scratch / "scan.plumb";
  plan.rest = std::chrono::seconds(1);
  Capture capture(*access, readSetup(scratch / "devices.yaml"), plan);
  for (const Stopwatch waiting; !capture.status().canStart() && waiting.seconds() < 30;) capture.step();
  capture.start();

  const Stopwatch watch;
  const std::clock_t cpu = std::clock();
  std::vector<double> delays;
  while (watch.seconds() < 15) {
    capture.step();
    if (const CaptureStatus status = capture.status(); status.live)
      delays.push_back(toSeconds(access->now() - status.live->time));
  }
  double drops = 0;
  for (const DeviceStatus& device : capture.status().devices)
    drops += static_cast<double>(device.drops + device.reconnections);
  printFigure(std::string("capture with the ") + lidar + ": samples dropped", drops, "", "0");
  printFigure("  processor",
              100.0 * static_cast<double>(std::clock() - cpu) / CLOCKS_PER_SEC / watch.seconds(),
              "% of a core", "under 50");
  printFigure("  age of the snapshot's newest measurement, worst", 1000 * quantile(delays, 1), "ms",
              "under 100");
  emulator.terminate();
  emulator.waitForFinished();
}

void captureForAnHour() {
  DemoRig rig(makeScenario(Preset::kNewBuild, 1, 30), 0);
  const Scratch scratch;
  ScanPlan plan;
  plan.session = scratch / "scan.plumb";
  plan.speed = 0.015;
  plan.return_pass = true;
  Capture capture(rig, DemoRig::setup(0), plan);
  const auto memory_after = [&](int minutes) {
    for (int step = 0; step < minutes * 12'000; ++step) {
      capture.step();
      if (step % 200 != 0) continue;
      capture.waitForHelpers();
      capture.start();
    }
    if (!capture.status().recording()) throw std::runtime_error("the hour's capture ended early");
    return residentMegabytes();
  };
  printFigure("capture, replayed: memory after 5 minutes", memory_after(5), "MB");
  printFigure("  after 60 minutes", memory_after(55), "MB", "the same");
}

}  // namespace

void benchmarkCapture() {
  captureInRealTime("rplidar");
  captureInRealTime("hokuyo");
  captureForAnHour();
}

}  // namespace plumbline
