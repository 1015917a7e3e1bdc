#include "devices/teraranger/teraranger_codec.h"

#include <cmath>

namespace plumbline::teraranger {
namespace {

float rangeOf(std::uint64_t millimetres) {
  if (millimetres == kTooClose) return -INFINITY;
  if (millimetres == kNoMeasurement) return NAN;
  return millimetres == kTooFar ? INFINITY : static_cast<float>(millimetres) / 1000;
}

}  // namespace

std::uint8_t crc8(ByteView bytes) {
  unsigned crc = 0;
  for (const std::uint8_t byte : bytes) {
    crc ^= byte;
    for (int bit = 0; bit < 8; ++bit) crc = (crc & 0x80U) != 0 ? (crc << 1U) ^ 0x107U : crc << 1U;
  }
  return static_cast<std::uint8_t>(crc);
}

std::vector<Frame> Codec::feed(ByteView bytes) {
  std::vector<Frame> frames;
  buffer_.feed(bytes, [&](ByteView rest) -> std::optional<std::size_t> {
    if (rest.size() < kFrameSize) return 0;
    if (rest[0] != kHeader || crc8(rest.first(3)) != rest[3]) return std::nullopt;
    run_ = buffer_.inStep() ? std::min(run_ + 1, 1000) : 1;
    frames.push_back({rangeOf(bigEndian(rest.subspan(1, 2))), run_});
    return kFrameSize;
  });
  return frames;
}

}  // namespace plumbline::teraranger
