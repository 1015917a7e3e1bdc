#pragma once

#include "devices/emulation/emulator.h"

namespace plumbline::teraranger {

class RangeEmulator : public Emulator {
 public:
  using Emulator::Emulator;
  void measure(const RangeSample& sample);

 private:
  void hear(std::uint8_t byte) override;
  void work() override {}

  std::uint32_t last_four_ = 0;
};

}  // namespace plumbline::teraranger
