#pragma once

#include <deque>
#include <set>

#include "core/simulation/clock.h"
#include "core/simulation/rig_simulator.h"
#include "devices/emulation/fault.h"

namespace plumbline {

/// The device's end of a wire, which carries no more than its baud rate allows.
class Emulator {
 public:
  Emulator(const SimulationClock& clock, std::uint64_t seed) : clock_(clock), random_(seed) {}
  virtual ~Emulator() = default;

  void setFault(Fault fault, bool on);
  [[nodiscard]] bool has(Fault fault) const { return faults_.contains(fault); }

  /// The host has opened the port, at `baud`; 0 where the wire has no speed.
  void open(int baud);
  void receive(ByteView bytes);
  virtual void setDtr(bool /*raised*/) {}
  /// Advances by one tick of the simulator, and returns what went over the wire.
  Bytes tick();

  /// Everything that the host has sent lately.
  [[nodiscard]] const Bytes& heard() const { return heard_; }

 protected:
  virtual void opened() {}
  virtual void hear(std::uint8_t byte) = 0;
  virtual void work() = 0;
  virtual void faultBegan(Fault /*fault*/) {}
  [[nodiscard]] virtual int baud() const { return 115'200; }

  void send(ByteView bytes, Duration delay = {});
  void send(std::string_view text, Duration delay = {}) { send(bytesOf(std::span(text)), delay); }

  [[nodiscard]] Time now() const { return clock_.now(); }
  [[nodiscard]] Duration sinceOpened() const { return now() - opened_; }
  Random& random() { return random_; }

 private:
  [[nodiscard]] bool atOtherBaud() const { return host_baud_ != 0 && host_baud_ != baud(); }

  const SimulationClock& clock_;
  Random random_;
  std::set<Fault> faults_;
  int host_baud_ = 0;
  Time opened_;
  Bytes heard_;
  std::deque<std::pair<Time, Bytes>> delayed_;
  std::deque<std::uint8_t> wire_;
  double allowance_ = 0;
};

}  // namespace plumbline
