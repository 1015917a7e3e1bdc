#pragma once

#include <memory>

#include "core/foundation/base/bytes.h"

namespace plumbline {

/// A byte stream to a device. No call waits. A failure is an Error that says what to do about it.
class Link {
 public:
  virtual ~Link() = default;
  /// Whatever has arrived.
  virtual Bytes read() = 0;
  virtual void write(ByteView bytes) = 0;
  virtual void setDtr(bool /*raised*/) {}
};

/// Through libserialport: 8N1, no flow control, and locked against other programs.
std::unique_ptr<Link> openSerialLink(const std::string& address, int baud);
/// libserialport cannot open a pseudo-terminal.
std::unique_ptr<Link> openPseudoTerminalLink(const std::string& address);
/// "192.168.0.10:10940". Names are not looked up, since that could stall the hoist's safety loop.
std::unique_ptr<Link> openTcpLink(const std::string& address);

inline bool isTcpAddress(const std::string& address) {
  return !address.starts_with('/') && !address.starts_with('.') && address.find('/') == std::string::npos &&
         address.find('.') != std::string::npos;
}

}  // namespace plumbline
