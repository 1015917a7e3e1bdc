#pragma once

#include <deque>

#include "devices/emulation/emulator.h"

namespace plumbline::grbl {

/// GRBL 1.1 on a board that restarts when its port opens, or one of its successors. As on the real one,
/// queued jogs run to their end whatever becomes of the host, a jog that is still unanswered outlives a
/// cancel, no line is read while it brakes, and its inputs act on their edges only.
class HoistEmulator : public Emulator {
 public:
  using Emulator::Emulator;

  /// How the drum moves the rig, in metres upwards.
  [[nodiscard]] double lifted() const { return lifted_; }
  [[nodiscard]] double liftSpeed() const;
  /// Bytes that no GRBL sender has reason to send.
  [[nodiscard]] int foreignBytes() const { return foreign_bytes_; }
  /// The length of cable wound in, whatever the rig did.
  [[nodiscard]] double wound() const { return wound_; }
  /// How often the host has reset it, or restarted it by opening its port, while it moved.
  [[nodiscard]] int resetsInMotion() const { return resets_in_motion_; }
  [[nodiscard]] int openings() const { return openings_; }

 private:
  struct Jog {
    double millimetres = 0;
    double speed = 0;
  };

  void opened() override;
  void hear(std::uint8_t byte) override;
  void work() override;
  void faultBegan(Fault fault) override;
  void powerUp(Duration boot);
  void restart(Duration boot);
  void reset();
  void announce();
  void raiseAlarm(int number);
  void halt(int alarm);
  void listSettings();
  void execute(const std::string& line);
  void report();
  void move();
  [[nodiscard]] bool jogging() const { return velocity_ != 0 || !jogs_.empty(); }
  [[nodiscard]] bool isSuccessor() const { return has(Fault::kFluidNc) || has(Fault::kGrblHal); }

  std::string line_;
  std::deque<std::pair<Time, std::string>> lines_;
  std::deque<Jog> jogs_;
  std::optional<Time> booting_until_;
  std::optional<Time> halted_since_;
  int alarm_ = 0;
  bool held_ = false;
  bool cancelling_ = false;
  double z_ = 0;
  double velocity_ = 0;
  double lifted_ = 0;
  double wound_ = 0;
  int resets_in_motion_ = 0;
  int openings_ = 0;
  int reports_ = 0;
  int foreign_bytes_ = 0;
};

}  // namespace plumbline::grbl
