#pragma once

#include <deque>

#include "devices/emulation/emulator.h"

namespace plumbline::grbl {

/// GRBL 1.1 on a board that restarts when its port opens. As on the real one, queued jogs run to their end
/// whatever becomes of the host, a jog that is still unanswered outlives a cancel, and after a limit switch
/// nothing is answered until a reset.
class HoistEmulator : public Emulator {
 public:
  using Emulator::Emulator;

  /// How the drum moves the rig, in metres upwards.
  [[nodiscard]] double lifted() const { return lifted_; }
  [[nodiscard]] double liftSpeed() const;
  /// Bytes that no GRBL sender has reason to send.
  [[nodiscard]] int foreignBytes() const { return foreign_bytes_; }

 private:
  struct Jog {
    double millimetres = 0;
    double speed = 0;
  };

  void opened() override { powerUp(std::chrono::milliseconds(900)); }
  void hear(std::uint8_t byte) override;
  void work() override;
  void faultBegan(Fault fault) override;
  void powerUp(Duration boot);
  void restart(Duration boot);
  void raiseAlarm(int number);
  void execute(const std::string& line);
  void report();
  void move();

  std::string line_;
  std::deque<std::pair<Time, std::string>> lines_;
  std::deque<Jog> jogs_;
  std::optional<Time> booting_until_;
  std::optional<Time> halted_since_;
  bool alarm_ = false;
  bool cancelling_ = false;
  double z_ = 0;
  double velocity_ = 0;
  double lifted_ = 0;
  int reports_ = 0;
  int foreign_bytes_ = 0;
};

}  // namespace plumbline::grbl
