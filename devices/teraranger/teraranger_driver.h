#pragma once

#include "devices/drivers/driver.h"
#include "devices/teraranger/teraranger_codec.h"

namespace plumbline::teraranger {

class RangeDriver : public Driver {
 public:
  using Driver::Driver;
  [[nodiscard]] std::int64_t drops() const override { return codec_.drops(); }

 private:
  void start() override;
  void receive(ByteView bytes) override;
  void timeOut() override;

  Codec codec_;
  int attempts_ = 0;
  bool heard_ = false;
  Time last_arrival_;
};

}  // namespace plumbline::teraranger
