#pragma once

#include "core/foundation/base/files.h"
#include "devices/emulation/emulator.h"
#include "devices/links/descriptor.h"
#include "devices/links/link.h"

namespace plumbline {

/// Carries an emulator's bytes to whoever connects, and comes and goes with its "unplugged" fault.
class Wire {
 public:
  virtual ~Wire() = default;
  /// Ticks the emulator.
  virtual void pump() = 0;
  [[nodiscard]] virtual std::string address() const = 0;
};

/// A pseudo-terminal, behind a symbolic link that keeps its name when it is replugged.
std::unique_ptr<Wire> makePseudoTerminalWire(Emulator& emulator, Path link);
/// Listens on the loopback interface only, on a port that is free.
std::unique_ptr<Wire> makeLoopbackWire(Emulator& emulator);

/// Within this process, for one thread.
class MemoryWire : public Wire {
 public:
  MemoryWire(Emulator& emulator, std::string name) : emulator_(emulator), name_(std::move(name)) {}

  void pump() override;
  [[nodiscard]] std::string address() const override { return name_; }
  std::unique_ptr<Link> connect(int baud);

 private:
  Emulator& emulator_;
  std::string name_;
  std::weak_ptr<Bytes> inbox_;
};

}  // namespace plumbline
