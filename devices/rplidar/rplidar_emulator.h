#pragma once

#include "devices/emulation/emulator.h"
#include "devices/rplidar/rplidar_codec.h"

namespace plumbline::rplidar {

/// An A2M8, whose motor obeys the PWM command and not DTR; or a C1, S2 or S3.
class LidarEmulator : public Emulator {
 public:
  LidarEmulator(RigSimulator& rig, std::uint64_t seed) : Emulator(rig, seed), rig_(rig), lidar_({}, seed) {}

  void setDtr(bool raised) override { dtr_ = raised; }
  [[nodiscard]] bool spinning() const;

 private:
  struct Mode {
    ReplyType type = ReplyType::kStandard;
    double microseconds = 0;
    std::string name;
  };

  void hear(std::uint8_t byte) override;
  void work() override;
  void faultBegan(Fault fault) override;
  [[nodiscard]] int baud() const override;
  [[nodiscard]] std::uint8_t model() const;
  [[nodiscard]] std::vector<Mode> modes() const;
  [[nodiscard]] int firmware() const;
  void answer(Command command, ByteView payload);
  void answerQuery(ByteView query);
  void reply(ReplyType type, const Bytes& payload);
  void beginScan(const Mode& mode);
  Sample measure(const Pose& world_from_lidar, ReplyType type);

  const RigSimulator& rig_;
  LidarModel lidar_;
  Bytes request_;
  bool dtr_ = true;
  bool pwm_ = false;
  std::optional<Mode> scanning_;
  Time next_sample_;
  double head_degrees_ = 0;
  int last_millimetres_ = 1000;
  bool restarted_ = false;
  std::vector<Sample> samples_;
};

}  // namespace plumbline::rplidar
