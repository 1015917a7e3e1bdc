#pragma once

#include <algorithm>
#include <optional>

#include "core/foundation/base/time.h"

namespace plumbline {

/// Puts a device's counter on the host's clock. A message can arrive late but never early, so the offset
/// between the clocks is the smallest seen lately. That also takes up wrap-around and jumps.
class ClockMap {
 public:
  /// `drift` is how much slower than the host's the device's clock may run.
  ClockMap(Duration tick, std::uint64_t modulus, double drift = 3e-4)
      : tick_(tick), modulus_(modulus), drift_(drift) {}

  void setTick(Duration tick) { tick_ = tick; }

  /// `latest` is when the message arrived, less any delay that is known. The results strictly ascend.
  Time map(std::uint64_t ticks, Time latest) {
    Time time = latest;
    if (last_ticks_) {
      const auto elapsed = static_cast<double>((ticks + modulus_ - *last_ticks_) % modulus_);
      const Time expected = last_ + fromSeconds(elapsed * toSeconds(tick_) * (1 + drift_));
      // A busy host makes messages late for a moment. Lateness that stays means that the device's clock
      // paused.
      if (latest - expected < kLate) late_since_ = latest;
      if (latest - last_arrival_ > kLate) late_since_ = latest;
      if (latest - late_since_ < kPatience) time = std::min(expected, latest);
      time = std::max(time, last_ + std::chrono::microseconds(1));
    } else {
      late_since_ = latest;
    }
    last_ticks_ = ticks;
    last_arrival_ = latest;
    return last_ = time;
  }

 private:
  static constexpr Duration kLate = std::chrono::milliseconds(250);
  static constexpr Duration kPatience = std::chrono::seconds(1);

  Duration tick_;
  std::uint64_t modulus_;
  double drift_;
  std::optional<std::uint64_t> last_ticks_;
  Time last_;
  Time last_arrival_;
  Time late_since_;
};

}  // namespace plumbline
