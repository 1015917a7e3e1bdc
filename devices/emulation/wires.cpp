#include "devices/emulation/wires.h"

#include <fcntl.h>
#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>

#include <utility>

#include "devices/drivers/byte_order.h"

namespace plumbline {
namespace {

Error systemError(const Text& what) {
  return Error(Text::tr("%1 cannot be opened (%2).").arg(what).arg(std::generic_category().message(errno)));
}

class PseudoTerminalWire : public Wire {
 public:
  PseudoTerminalWire(Emulator& emulator, Path link) : emulator_(emulator), link_(std::move(link)) {
    if (exists(symlink_status(link_)) && !is_symlink(link_))
      throw Error(link_, Text::tr("a file is in the way"));
    plugIn();
  }
  ~PseudoTerminalWire() override { unplug(); }

  [[nodiscard]] std::string address() const override { return link_; }

  void pump() override {
    const bool unplugged = emulator_.has(Fault::kUnplugged);
    if (unplugged && master_.isOpen()) unplug();
    if (!unplugged && !master_.isOpen()) plugIn();
    pollfd state{master_.number(), POLLIN, 0};
    const bool connected = master_.isOpen() && poll(&state, 1, 0) >= 0 && (state.revents & POLLHUP) == 0;
    if (!std::exchange(connected_, connected) && connected) emulator_.open(0);
    if (master_.isOpen()) emulator_.receive(master_.readWaiting().value_or(Bytes()));
    const Bytes sent = emulator_.tick();
    // What a slow reader has no room for is lost, as on a real port.
    if (connected && !sent.empty()) std::ignore = write(master_.number(), sent.data(), sent.size());
  }

 private:
  void plugIn() {
    unplug();
    master_ = Descriptor(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC));
    std::array<char, 64> name{};
    if (!master_.isOpen() || unlockpt(master_.number()) != 0 ||
        ptsname_r(master_.number(), name.data(), name.size()) != 0)
      throw systemError(Text::tr("A pseudo-terminal"));
    // Opened once, so that it shows a hang-up until someone connects.
    Descriptor(open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC)).makeRaw();
    if (symlink(name.data(), link_.c_str()) != 0) throw systemError(Text::verbatim(link_));
  }

  void unplug() {
    unlink(link_.c_str());
    master_ = {};
  }

  Emulator& emulator_;
  Path link_;
  Descriptor master_;
  bool connected_ = false;
};

class LoopbackWire : public Wire {
 public:
  explicit LoopbackWire(Emulator& emulator)
      : emulator_(emulator), server_(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)) {
    sockaddr_in local{AF_INET, 0, {htonl(INADDR_LOOPBACK)}, {}};
    socklen_t size = sizeof(local);
    auto* generic = reinterpret_cast<sockaddr*>(&local);
    if (bind(server_.number(), generic, size) != 0 || listen(server_.number(), 4) != 0 ||
        getsockname(server_.number(), generic, &size) != 0)
      throw systemError(Text::tr("A loopback port"));
    port_ = ntohs(local.sin_port);
  }

  [[nodiscard]] std::string address() const override { return "127.0.0.1:" + std::to_string(port_); }

  void pump() override {
    if (Descriptor fresh(accept4(server_.number(), nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC));
        fresh.isOpen()) {
      fresh.sendWithoutDelay();
      client_ = std::move(fresh);
      emulator_.open(0);
    }
    const std::optional<Bytes> heard = client_.isOpen() ? client_.readWaiting() : std::nullopt;
    if (!heard || emulator_.has(Fault::kUnplugged)) client_ = {};
    if (client_.isOpen()) emulator_.receive(*heard);
    const Bytes sent = emulator_.tick();
    if (client_.isOpen() && !sent.empty()) send(client_.number(), sent.data(), sent.size(), MSG_NOSIGNAL);
  }

 private:
  Emulator& emulator_;
  Descriptor server_;
  Descriptor client_;
  int port_ = 0;
};

class MemoryLink : public Link {
 public:
  MemoryLink(Emulator& emulator, std::shared_ptr<Bytes> inbox)
      : emulator_(emulator), inbox_(std::move(inbox)) {}

  Bytes read() override {
    if (emulator_.has(Fault::kUnplugged)) throw unpluggedError();
    return std::exchange(*inbox_, {});
  }

  void write(ByteView bytes) override {
    if (emulator_.has(Fault::kUnplugged)) throw unpluggedError();
    emulator_.receive(bytes);
  }

  void setDtr(bool raised) override { emulator_.setDtr(raised); }

 private:
  Emulator& emulator_;
  std::shared_ptr<Bytes> inbox_;
};

}  // namespace

std::unique_ptr<Wire> makePseudoTerminalWire(Emulator& emulator, Path link) {
  return std::make_unique<PseudoTerminalWire>(emulator, std::move(link));
}

std::unique_ptr<Wire> makeLoopbackWire(Emulator& emulator) {
  return std::make_unique<LoopbackWire>(emulator);
}

void MemoryWire::pump() {
  const Bytes sent = emulator_.tick();
  if (const std::shared_ptr<Bytes> inbox = inbox_.lock()) appendBytes(*inbox, sent);
}

std::unique_ptr<Link> MemoryWire::connect(int baud) {
  if (emulator_.has(Fault::kUnplugged)) throw openingError(name_, ENOENT);
  const auto inbox = std::make_shared<Bytes>();
  inbox_ = inbox;
  // The Hokuyo is a USB device, whose speed setting means nothing.
  emulator_.open(name_.ends_with("hokuyo") ? 0 : baud);
  return std::make_unique<MemoryLink>(emulator_, inbox);
}

}  // namespace plumbline
