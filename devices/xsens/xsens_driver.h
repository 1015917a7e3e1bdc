#pragma once

#include "devices/drivers/clock_map.h"
#include "devices/drivers/driver.h"
#include "devices/xsens/xsens_codec.h"

namespace plumbline::xsens {

/// Any MTi that speaks MTData2. Its outputs are rewritten only if they differ from ours.
class ImuDriver : public Driver {
 public:
  using Driver::Driver;
  [[nodiscard]] std::int64_t drops() const override { return lost_; }

 private:
  void start() override;
  void receive(ByteView bytes) override;
  void timeOut() override;
  void request(Id id, Bytes payload = {});
  void advance(const Bytes& reply);
  void takeData(const Bytes& payload, Time sent);

  Codec codec_;
  Id asked_ = Id::kGoToConfig;
  bool outputs_written_ = false;
  std::string name_;
  ClockMap clock_{std::chrono::microseconds(100), std::uint64_t{1} << 32U};
  std::optional<std::uint16_t> last_counter_;
  std::int64_t lost_ = 0;
};

}  // namespace plumbline::xsens
