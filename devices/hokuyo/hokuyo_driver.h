#pragma once

#include "devices/drivers/clock_map.h"
#include "devices/drivers/driver.h"
#include "devices/hokuyo/scip_codec.h"

namespace plumbline::scip {

/// Once it streams, the sensor is asked nothing: a question would break the scans.
class LidarDriver : public Driver {
 public:
  using Driver::Driver;
  void stop() override;
  [[nodiscard]] std::int64_t drops() const override { return drops_; }

 private:
  struct Geometry {
    int nearest_mm = 0;
    int farthest_mm = 0;
    int steps_per_turn = 0;
    int front_step = 0;
    int turns_per_minute = 0;
  };

  void start() override;
  void receive(ByteView bytes) override;
  void timeOut() override;
  void request(std::string command);
  void advance(const Reply& reply);
  void beginStream(const Reply& parameters);
  void takeScan(const Scan& scan);

  Codec codec_;
  std::string asked_;
  std::string name_;
  Geometry geometry_;
  int restarts_ = 0;
  ClockMap clock_{std::chrono::milliseconds(1), std::uint64_t{1} << 24U};
  std::int64_t drops_ = 0;
};

}  // namespace plumbline::scip
