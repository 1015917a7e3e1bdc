#include "core/formats/checksums.h"

#include <array>

#include "core/foundation/base/bytes.h"

namespace plumbline {
namespace {

template <std::uint32_t Polynomial>
std::uint32_t crcOf(ByteView bytes, std::uint32_t so_far) {
  static constexpr auto kTable = [] {
    std::array<std::uint32_t, 256> table{};
    for (std::uint32_t i = 0; i < table.size(); ++i) {
      table[i] = i;
      for (int bit = 0; bit < 8; ++bit) table[i] = table[i] >> 1U ^ (table[i] & 1U) * Polynomial;
    }
    return table;
  }();
  std::uint32_t crc = ~so_far;
  for (const std::uint8_t byte : bytes) crc = kTable[(crc ^ byte) & 0xFFU] ^ crc >> 8U;
  return ~crc;
}

}  // namespace

std::uint32_t crc32(ByteView bytes, std::uint32_t so_far) {
  return crcOf<0xEDB88320>(bytes, so_far);
}

std::uint32_t crc32c(ByteView bytes) {
  return crcOf<0x82F63B78>(bytes, 0);
}

}  // namespace plumbline
