#pragma once

#include "core/simulation/clock.h"
#include "devices/emulation/emulator.h"

namespace plumbline::scip {

/// A UTM-30LX: 270 degrees in 1081 steps, 40 times a second.
class LidarEmulator : public Emulator {
 public:
  /// Gives the 1081 ranges of the turn that has just ended, and began at this time.
  using Scanner = std::function<std::vector<float>(Time)>;

  LidarEmulator(const SimulationClock& clock, Scanner scanner, std::uint64_t seed)
      : Emulator(clock, seed), scanner_(std::move(scanner)) {}
  /// As the shaft rig's level lidar.
  LidarEmulator(const RigSimulator& rig, std::uint64_t seed);

 private:
  void hear(std::uint8_t byte) override;
  void work() override;
  void faultBegan(Fault fault) override;
  [[nodiscard]] int baud() const override { return 12'000'000; }
  void answer(const std::string& command);
  void reply(const std::string& echo, const std::string& status, const std::string& body = {});

  Scanner scanner_;
  std::string line_;
  std::string streaming_;  ///< the request, while it is being served
  std::uint32_t clock_offset_ = 0;
  int ticks_ = 0;
  int reboots_asked_ = 0;
};

}  // namespace plumbline::scip
