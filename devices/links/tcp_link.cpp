#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>

#include "devices/links/descriptor.h"
#include "devices/links/link.h"

namespace plumbline {
namespace {

constexpr const char* kScipPort = "10940";

class TcpLink : public Link {
 public:
  explicit TcpLink(std::string address)
      : address_(std::move(address)),
        socket_(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)) {
    const std::size_t colon = address_.find(':');
    addrinfo hints{};
    hints.ai_family = AF_INET;
    hints.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV;
    addrinfo* found = nullptr;
    if (getaddrinfo(address_.substr(0, colon).c_str(),
                    colon == std::string::npos ? kScipPort : &address_[colon + 1], &hints, &found) != 0) {
      throw Error(
          Text::tr("“%1” is not an address. Give it in numbers, as on the sensor's label.").arg(address_));
    }
    const std::unique_ptr<addrinfo, void (*)(addrinfo*)> owner(found, freeaddrinfo);
    const int on = 1;
    setsockopt(socket_.number(), IPPROTO_TCP, TCP_NODELAY, &on, sizeof(on));
    if (connect(socket_.number(), found->ai_addr, found->ai_addrlen) != 0 && errno != EINPROGRESS)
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
