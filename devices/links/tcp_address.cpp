#include "devices/links/tcp_address.h"

#include <charconv>

#include "core/foundation/base/error.h"

namespace plumbline {

TcpAddress parseTcpAddress(std::string_view text) {
  const auto refusal = [&] {
    return Error(Text::tr("“%1” is not an address. Give it in numbers, as on the sensor's label.")
                     .arg(std::string(text)));
  };
  std::string_view rest = text;
  const auto numberAfter = [&](std::string_view separator, unsigned least, unsigned most) {
    if (!rest.starts_with(separator)) throw refusal();
    unsigned number = 0;
    const auto [end, failure] = std::from_chars(rest.begin() + separator.size(), rest.end(), number);
    if (failure != std::errc() || number < least || number > most) throw refusal();
    rest = {end, rest.end()};
    return number;
  };
  TcpAddress address;
  for (const char* separator : {"", ".", ".", "."})
    address.host = address.host << 8U | numberAfter(separator, 0, 255);
  if (!rest.empty()) address.port = numberAfter(":", 1, 65'535);
  if (!rest.empty()) throw refusal();
  return address;
}

}  // namespace plumbline
