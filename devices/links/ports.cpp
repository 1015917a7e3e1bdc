#include "devices/links/ports.h"

#include <libserialport.h>

#include <algorithm>
#include <cstdio>

namespace plumbline {
namespace {

namespace fs = std::filesystem;

std::string usbIdentity(const sp_port* port) {
  int vendor = 0;
  int product = 0;
  if (sp_get_port_usb_vid_pid(port, &vendor, &product) != SP_OK) return {};
  std::array<char, 24> ids{};
  std::snprintf(ids.data(), ids.size(), "%04x:%04x", vendor, product);
  const char* serial = sp_get_port_usb_serial(port);
  return ids.data() + (serial == nullptr ? "" : ":" + std::string(serial));
}

/// ttyUSB and video numbers change when devices are replugged; the names of USB sockets do not.
std::string stableName(const Path& device, const Path& links) {
  std::error_code ignored;
  for (const fs::directory_entry& link : fs::directory_iterator(links, ignored)) {
    if (fs::equivalent(link, device, ignored) || fs::canonical(link, ignored) == device) return link.path();
  }
  return device;
}

std::string firstLineOf(const Path& file) {
  std::string line;
  std::ifstream stream(file);
  std::getline(stream, line);
  return line;
}

}  // namespace

std::vector<PortInfo> listPorts() {
  std::vector<PortInfo> ports;
  sp_port** list = nullptr;
  if (sp_list_ports(&list) == SP_OK) {
    for (sp_port** port = list; *port != nullptr; ++port) {
      const char* description = sp_get_port_description(*port);
      ports.push_back({stableName(sp_get_port_name(*port), "/dev/serial/by-path"),
                       description == nullptr ? "" : description, usbIdentity(*port)});
    }
    sp_free_port_list(list);
  }
  std::error_code ignored;
  for (const fs::directory_entry& node : fs::directory_iterator("/sys/class/video4linux", ignored)) {
    // A camera's further nodes carry only metadata.
    if (firstLineOf(node.path() / "index") != "0") continue;
    ports.push_back({stableName("/dev" / node.path().filename(), "/dev/v4l/by-path"),
                     firstLineOf(node.path() / "name"),
                     {},
                     true});
  }
  std::ranges::sort(ports, {}, &PortInfo::address);
  return ports;
}

std::string usbIdentityOf(const std::string& address) {
  std::error_code ignored;
  sp_port* port = nullptr;
  if (sp_get_port_by_name(fs::canonical(address, ignored).c_str(), &port) != SP_OK) return {};
  std::string identity = usbIdentity(port);
  sp_free_port(port);
  return identity;
}

}  // namespace plumbline
