#pragma once

#include <functional>

#include "core/foundation/sensors/measurements.h"
#include "devices/links/link.h"

namespace plumbline {

inline Bytes bytesOfText(std::string_view text) {
  return {text.begin(), text.end()};
}

/// Starts one device and turns its bytes into measurements. It never waits: the caller brings the time. When
/// it gives up, it throws an Error that says what to do, and is replaced by a new one on a new link.
class Driver {
 public:
  struct Context {
    Link& link;
    int baud = 0;
    std::function<void(Measurement)> emit;
  };

  explicit Driver(Context context) : context_(std::move(context)) {}
  virtual ~Driver() = default;

  /// Takes what has arrived by `now`, which may be nothing.
  void step(ByteView bytes, Time now);
  /// Leaves the device at rest. Keep stepping for a moment afterwards.
  virtual void stop() {}

  /// Empty until the device is delivering.
  [[nodiscard]] const std::string& identity() const { return identity_; }
  /// What is wrong, while the driver waits for it to pass and keeps its link.
  [[nodiscard]] virtual std::optional<Text> complaint() const { return std::nullopt; }
  [[nodiscard]] virtual std::int64_t drops() const = 0;

 protected:
  virtual void start() = 0;
  virtual void receive(ByteView bytes) = 0;
  /// The wait set by ask() or wait() is over, with no answer.
  virtual void timeOut() = 0;

  void send(ByteView bytes) { context_.link.write(bytes); }
  /// Sends `request`, and again after each `patience`, `tries` times in all.
  void ask(Bytes request, Duration patience, int tries = 3);
  void wait(Duration time) { ask({}, time, 1); }
  void answered() { tries_left_ = 0; }
  void deliver(Measurement measurement) const { context_.emit(std::move(measurement)); }
  void setIdentity(std::string identity) { identity_ = std::move(identity); }

  [[nodiscard]] Time now() const { return now_; }
  [[nodiscard]] Link& link() const { return context_.link; }
  [[nodiscard]] int baud() const { return context_.baud; }
  /// How long that many bytes take on the wire.
  [[nodiscard]] Duration transmission(std::size_t bytes) const {
    return fromSeconds(10.0 * static_cast<double>(bytes) / context_.baud);
  }

 private:
  Context context_;
  bool started_ = false;
  Time now_;
  std::string identity_;
  Bytes request_;
  Duration patience_{};
  Time deadline_;
  int tries_left_ = 0;
};

}  // namespace plumbline
