#include <netinet/in.h>
#include <sys/socket.h>

#include "devices/links/descriptor.h"
#include "devices/links/link.h"
#include "devices/links/tcp_address.h"

namespace plumbline {
namespace {

class TcpLink : public Link {
 public:
  explicit TcpLink(std::string address)
      : address_(std::move(address)),
        socket_(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)) {
    const auto [host, port] = parseTcpAddress(address_);
    const sockaddr_in remote{AF_INET, htons(port), {htonl(host)}, {}};
    socket_.sendWithoutDelay();
    if (connect(socket_.number(), reinterpret_cast<const sockaddr*>(&remote), sizeof(remote)) != 0 &&
        errno != EINPROGRESS)
      throw lost();
  }

  Bytes read() override {
    write({});
    if (std::optional<Bytes> bytes = socket_.readWaiting()) return std::move(*bytes);
    throw lost();
  }

  /// Holds bytes back while the connection is still being made.
  void write(ByteView bytes) override {
    unsent_.insert(unsent_.end(), bytes.begin(), bytes.end());
    if (unsent_.empty()) return;
    const ssize_t sent = send(socket_.number(), unsent_.data(), unsent_.size(), MSG_NOSIGNAL);
    if (sent < 0 && errno != EAGAIN) throw lost();
    unsent_.erase(unsent_.begin(), unsent_.begin() + std::max<ssize_t>(sent, 0));
  }

 private:
  [[nodiscard]] Error lost() const {
    return Error(Text::tr("No connection to %1. Check the sensor's power and cable, and that this computer "
                          "is on its network.")
                     .arg(address_));
  }

  std::string address_;
  Descriptor socket_;
  Bytes unsent_;
};

}  // namespace

std::unique_ptr<Link> openTcpLink(const std::string& address) {
  return std::make_unique<TcpLink>(address);
}

}  // namespace plumbline
