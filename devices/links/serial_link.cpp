#include <fcntl.h>
#include <libserialport.h>
#include <sys/file.h>

#include "core/foundation/base/files.h"
#include "devices/links/descriptor.h"
#include "devices/links/link.h"

namespace plumbline {
namespace {

/// Taken before the port is set up, which would disturb whoever holds it.
Descriptor openLocked(const std::string& address) {
  Descriptor file(open(address.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC));
  if (!file.isOpen() || flock(file.number(), LOCK_EX | LOCK_NB) != 0) throw openingError(address, errno);
  if (isatty(file.number()) == 0) throw Error(Text::tr("%1 is not a serial port.").arg(address));
  return file;
}

class SerialLink : public Link {
 public:
  SerialLink(const std::string& address, int baud) : lock_(openLocked(address)) {
    // The library refuses symbolic links.
    std::error_code ignored;
    sp_port* port = nullptr;
    if (sp_get_port_by_name(std::filesystem::canonical(address, ignored).c_str(), &port) != SP_OK)
      throw Error(Text::tr("%1 is not a serial port.").arg(address));
    port_.reset(port);
    if (sp_open(port, SP_MODE_READ_WRITE) != SP_OK || sp_set_baudrate(port, baud) != SP_OK ||
        sp_set_bits(port, 8) != SP_OK || sp_set_parity(port, SP_PARITY_NONE) != SP_OK ||
        sp_set_stopbits(port, 1) != SP_OK || sp_set_flowcontrol(port, SP_FLOWCONTROL_NONE) != SP_OK) {
      throw openingError(address, sp_last_error_code());
    }
    sp_flush(port, SP_BUF_INPUT);
  }

  Bytes read() override {
    std::array<std::uint8_t, 4096> buffer;
    const int count = sp_nonblocking_read(port_.get(), buffer.data(), buffer.size());
    // After a hang-up, reading just gives nothing. Asking how much is waiting fails.
    if (count < 0 || (count == 0 && sp_input_waiting(port_.get()) < 0)) throw unpluggedError();
    return {buffer.begin(), buffer.begin() + count};
  }

  void write(ByteView bytes) override {
    if (sp_nonblocking_write(port_.get(), bytes.data(), bytes.size()) != std::ssize(bytes))
      throw unpluggedError();
  }

  void setDtr(bool raised) override { sp_set_dtr(port_.get(), raised ? SP_DTR_ON : SP_DTR_OFF); }

 private:
  static void release(sp_port* port) {
    // Closing would wait for output that a dead device never takes.
    if (sp_output_waiting(port) > 0) sp_flush(port, SP_BUF_OUTPUT);
    sp_close(port);
    sp_free_port(port);
  }

  Descriptor lock_;
  std::unique_ptr<sp_port, void (*)(sp_port*)> port_{nullptr, release};
};

class PseudoTerminalLink : public Link {
 public:
  explicit PseudoTerminalLink(const std::string& address) : file_(openLocked(address)) { file_.makeRaw(); }

  Bytes read() override {
    if (std::optional<Bytes> bytes = file_.readWaiting()) return std::move(*bytes);
    throw unpluggedError();
  }

  void write(ByteView bytes) override {
    if (::write(file_.number(), bytes.data(), bytes.size()) != std::ssize(bytes)) throw unpluggedError();
  }

 private:
  Descriptor file_;
};

}  // namespace

std::unique_ptr<Link> openSerialLink(const std::string& address, int baud) {
  return std::make_unique<SerialLink>(address, baud);
}

std::unique_ptr<Link> openPseudoTerminalLink(const std::string& address) {
  return std::make_unique<PseudoTerminalLink>(address);
}

}  // namespace plumbline
