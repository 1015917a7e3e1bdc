#pragma once

#include "devices/emulation/emulator.h"

namespace plumbline::scip {

/// A UTM-30LX: 270 degrees in 1081 steps, 40 times a second.
class LidarEmulator : public Emulator {
 public:
  LidarEmulator(RigSimulator& rig, std::uint64_t seed) : Emulator(rig, seed), lidar_({}, seed) {}

 private:
  void hear(std::uint8_t byte) override;
  void work() override;
  void faultBegan(Fault fault) override;
  [[nodiscard]] int baud() const override { return 12'000'000; }
  void answer(const std::string& command);
  void reply(const std::string& echo, const std::string& status, const std::string& body = {});

  LidarModel lidar_;
  std::string line_;
  std::string streaming_;  ///< the request, while it is being served
  std::uint32_t clock_offset_ = 0;
  int ticks_ = 0;
  int reboots_asked_ = 0;
};

}  // namespace plumbline::scip
