#pragma once

#include "core/engine/capture/device_setup.h"

namespace plumbline {

/// Reads only what the system knows. No port is opened.
std::vector<PortInfo> listPorts();

/// As PortInfo::usb; empty if it is not a USB serial port.
std::string usbIdentityOf(const std::string& address);

}  // namespace plumbline
