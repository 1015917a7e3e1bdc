#include "devices/links/descriptor.h"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <termios.h>

#include <array>

namespace plumbline {

std::optional<Bytes> Descriptor::readWaiting() const {
  std::array<std::uint8_t, 16'384> buffer;
  const ssize_t count = read(number_, buffer.data(), buffer.size());
  if (count > 0) return Bytes(buffer.begin(), buffer.begin() + count);
  return count < 0 && (errno == EAGAIN || errno == EINTR) ? std::optional(Bytes()) : std::nullopt;
}

void Descriptor::makeRaw() const {
  termios settings{};
  tcgetattr(number_, &settings);
  cfmakeraw(&settings);
  tcsetattr(number_, TCSAFLUSH, &settings);
}

void Descriptor::sendWithoutDelay() const {
  const int on = 1;
  setsockopt(number_, IPPROTO_TCP, TCP_NODELAY, &on, sizeof(on));
}

Error openingError(const std::string& address, int cause) {
  if (cause == EACCES || cause == EPERM) {
    return Error(Text::tr("No permission to use %1. Run “sudo adduser $USER %2”, then log out and in again.")
                     .arg(address)
                     .arg(std::string(address.find("video") == std::string::npos ? "dialout" : "video")));
  }
  if (cause == ENOENT || cause == ENODEV || cause == ENXIO)
    return Error(Text::tr("Nothing is plugged in at %1. Check the cable and the hub's power.").arg(address));
  if (cause == EBUSY || cause == EAGAIN)
    return Error(
        Text::tr("Another program is using %1. Close it; ModemManager is a usual one.").arg(address));
  return Error(
      Text::tr("%1 cannot be opened (%2).").arg(address).arg(std::generic_category().message(cause)));
}

Error unpluggedError() {
  return Error(Text::tr("The device was unplugged. Plug it in again; it reconnects by itself."));
}

}  // namespace plumbline
