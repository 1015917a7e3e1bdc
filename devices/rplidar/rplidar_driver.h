#pragma once

#include "devices/drivers/driver.h"
#include "devices/rplidar/turn_assembler.h"

namespace plumbline::rplidar {

/// Scans in the fastest mode that the firmware lists and the link can carry.
class LidarDriver : public Driver {
 public:
  using Driver::Driver;
  void stop() override;
  [[nodiscard]] std::int64_t drops() const override { return codec_.drops(); }

 private:
  enum class Step : std::uint8_t {
    kQuieting,
    kInfo,
    kHealth,
    kAdapter,
    kSamplePeriod,
    kModeCount,
    kModeType,
    kModePeriod,
    kModeName,
    kStartingMotor,
    kScanning,
    kStopping,
  };

  struct Mode {
    Bytes request = encode(Command::kScan);
    ReplyType type = ReplyType::kStandard;
    Duration period = std::chrono::microseconds(500);
    std::string name = "Standard";
    bool listed = false;
  };

  void start() override;
  void receive(ByteView bytes) override;
  void timeOut() override;
  void request(Step step, Bytes bytes);
  void advance(const Reply& reply);
  void checkHealth(ByteView health);
  void advanceModes(ByteReader value);
  void askForMode(int mode);
  void beginScan();
  void runMotor(bool on);

  Codec codec_;
  Step step_ = Step::kQuieting;
  int model_ = 0;
  int firmware_ = 0;  ///< 124 for 1.24
  std::string name_;
  bool was_reset_ = false;
  bool has_pwm_ = false;
  int mode_count_ = 0;
  int mode_ = 0;
  Mode listed_;
  Mode best_;
  std::optional<TurnAssembler> turns_;
};

}  // namespace plumbline::rplidar
