#pragma once

#include <deque>
#include <optional>

#include "core/foundation/base/time.h"

namespace plumbline {

/// Measures a lidar's sample period on the host's clock, since it may be a few per cent from what it states.
class SampleRate {
 public:
  explicit SampleRate(Duration stated) : stated_(stated) {}

  /// `count` samples had been taken by `latest`.
  void note(std::int64_t count, Time latest);
  /// The count has missed an unknown number of samples.
  void restart() { arrivals_.clear(); }

  [[nodiscard]] Duration period() const { return measured_.value_or(stated_); }
  [[nodiscard]] Duration longestPeriod() const { return measured_.value_or(stated_ * 105 / 100); }

 private:
  struct Arrival {
    std::int64_t count = 0;
    Time time;
  };

  void measure();

  Duration stated_;
  std::optional<Duration> measured_;
  std::deque<Arrival> arrivals_;  ///< the promptest of each short while
  Time while_began_;
};

}  // namespace plumbline
