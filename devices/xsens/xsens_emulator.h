#pragma once

#include "devices/emulation/emulator.h"
#include "devices/xsens/xsens_codec.h"

namespace plumbline::xsens {

/// An MTi-7 that comes with other outputs than ours, and streams from power-up.
class ImuEmulator : public Emulator {
 public:
  using Emulator::Emulator;
  void measure(const ImuSample& sample);
  [[nodiscard]] int settingsWritten() const { return settings_written_; }

 private:
  void opened() override { ignored_ = 0; }
  void hear(std::uint8_t byte) override;
  void work() override {}
  void faultBegan(Fault fault) override;
  [[nodiscard]] int baud() const override { return has(Fault::kOtherBaud) ? 921'600 : 115'200; }
  void answer(const Message& request);

  Codec codec_;
  bool measuring_ = true;
  std::vector<Output> outputs_{{kCounter}, {kSampleTime}, {kQuaternion, 100}};
  std::uint16_t counter_ = 65'000;
  std::uint32_t clock_offset_ = 0;
  int ignored_ = 0;
  int settings_written_ = 0;
};

}  // namespace plumbline::xsens
