#include "core/simulation/simulate.h"

#include <algorithm>
#include <utility>

#include "core/simulation/rig_simulator.h"
#include "core/simulation/tripod_scan.h"

namespace plumbline {

GroundTruth simulate(const Scenario& scenario, MeasurementSink& sink, const Progress& progress) {
  if (scenario.motion.mount == Mount::kTripod) return simulateTripod(scenario, sink, progress);
  constexpr Time kStart(std::chrono::seconds(1'000));
  constexpr Duration kTruthStep = std::chrono::milliseconds(50);
  constexpr double kBrakingSeconds = 1.2;
  RigSimulator simulator(scenario, kStart, sink);
  RigMotion& motion = simulator.motion();

  double distance = 0;
  for (double height = motion.height(); const Leg& leg : scenario.legs)
    distance += std::abs(leg.to_height - std::exchange(height, leg.to_height));
  double travelled = 0;
  Trajectory path;
  const auto tick = [&](double upward_speed) {
    if ((simulator.now() - kStart) % kTruthStep == Duration()) {
      path.push_back({simulator.now(), motion.worldFromBase()});
      progress.report(std::min(1.0, travelled / (distance + 1e-9)));
    }
    simulator.tick(upward_speed);
    travelled += std::abs(motion.speed()) * toSeconds(RigSimulator::kTick);
  };
  const auto wait = [&](double seconds) {
    for (const Time until = simulator.now() + fromSeconds(seconds); simulator.now() < until;) tick(0);
  };

  wait(scenario.motion.settle_s);
  for (const Leg& leg : scenario.legs) {
    while (std::abs(leg.to_height - motion.height()) > 0.02) {
      const double braking_seconds = std::max(kBrakingSeconds, 2.5 * leg.speed);
      tick(std::clamp((leg.to_height - motion.height()) / braking_seconds, -leg.speed, leg.speed));
    }
    wait(leg.pause_s);
  }
  return groundTruthOf(simulator.world(), scenario.motion.mount, std::move(path));
}

}  // namespace plumbline
