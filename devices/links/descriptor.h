#pragma once

#include <unistd.h>

#include <optional>
#include <utility>

#include "core/foundation/base/bytes.h"

namespace plumbline {

/// Owns a file descriptor that never blocks.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() {
    if (isOpen()) close(number_);
  }

  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] bool isOpen() const { return number_ >= 0; }
  /// Nothing once the other end is gone.
  [[nodiscard]] std::optional<Bytes> readWaiting() const;
  /// For a terminal: passes every byte as it is, and drops those that are waiting.
  void makeRaw() const;
  /// For a TCP socket: small writes are not gathered.
  void sendWithoutDelay() const;

 private:
  int number_ = -1;
};

/// Why a device file did not open, and the remedy, from `errno`.
Error openingError(const std::string& address, int cause);
Error unpluggedError();

}  // namespace plumbline
