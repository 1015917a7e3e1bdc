#pragma once

#include <QStandardPaths>

#include "core/engine/capture/device_setup.h"
#include "views/common/shown.h"

namespace plumbline {

inline Path rememberedDevicesFile() {
  return pathOf(QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation)) / "plumbline" /
         "devices.yaml";
}

/// The assignment last made in the window; empty if there is none.
inline DeviceSetup rememberedDevices() {
  std::error_code ignored;
  return exists(rememberedDevicesFile(), ignored) ? readSetup(rememberedDevicesFile()) : DeviceSetup();
}

}  // namespace plumbline
