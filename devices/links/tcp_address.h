#pragma once

#include <cstdint>
#include <string_view>

namespace plumbline {

struct TcpAddress {
  std::uint32_t host = 0;      ///< with the first of its four numbers in the highest byte
  std::uint16_t port = 10940;  ///< Hokuyo's, unless another is given

  bool operator==(const TcpAddress&) const = default;
};

/// Four decimal numbers, and perhaps a port. The system's own parser would fill in a missing number and take
/// "010" for 8, and so dial an address that nobody entered.
TcpAddress parseTcpAddress(std::string_view text);

}  // namespace plumbline
