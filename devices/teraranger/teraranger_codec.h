#pragma once

#include <array>

#include "devices/drivers/byte_order.h"

namespace plumbline::teraranger {

constexpr std::array<std::uint8_t, 4> kBinaryMode{0x00, 0x11, 0x02, 0x4C};
constexpr std::array<std::uint8_t, 5> kEnableOutput{0x00, 0x52, 0x02, 0x01, 0xDF};
constexpr std::uint8_t kHeader = 0x54;
constexpr std::size_t kFrameSize = 4;
constexpr std::uint16_t kTooClose = 0;
constexpr std::uint16_t kNoMeasurement = 1;
constexpr std::uint16_t kTooFar = 0xFFFF;

std::uint8_t crc8(ByteView bytes);

struct Frame {
  float range = 0;  ///< metres; -inf for too close, NaN for no measurement, +inf for too far
  int run = 0;      ///< how many frames in a row have been good, this one included
};

class Codec {
 public:
  std::vector<Frame> feed(ByteView bytes);
  [[nodiscard]] std::int64_t drops() const { return buffer_.drops(); }

 private:
  FrameBuffer buffer_;
  int run_ = 0;
};

}  // namespace plumbline::teraranger
