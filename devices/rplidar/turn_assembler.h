#pragma once

#include "core/foundation/sensors/measurements.h"
#include "devices/drivers/clock_map.h"
#include "devices/rplidar/rplidar_codec.h"
#include "devices/rplidar/sample_rate.h"

namespace plumbline::rplidar {

/// Gathers samples into one scan a turn. The lidar has no clock, so its count of samples serves as one.
class TurnAssembler {
 public:
  explicit TurnAssembler(Duration sample_period) : rate_(sample_period), clock_(freshClock()) {}

  /// The last of `samples` was measured at `latest` or before.
  std::vector<LaserScan> add(const std::vector<Sample>& samples, Time latest);

 private:
  [[nodiscard]] ClockMap freshClock() const {
    return {rate_.longestPeriod(), std::uint64_t{1} << 32U, 0.003};
  }
  [[nodiscard]] std::vector<Sample> withGapsFilled(const std::vector<Sample>& samples, Time latest);

  SampleRate rate_;
  ClockMap clock_;
  std::int64_t count_ = 0;
  Time last_arrival_;
  double last_degrees_ = 0;
  double step_degrees_ = 0;
  std::optional<LaserScan> turn_;
};

}  // namespace plumbline::rplidar
