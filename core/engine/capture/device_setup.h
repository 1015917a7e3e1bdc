#pragma once

#include <cstdint>
#include <vector>

#include "core/foundation/base/files.h"
#include "core/foundation/base/names.h"
#include "core/foundation/base/time.h"
#include "core/foundation/sensors/stream.h"

namespace plumbline {

enum class DeviceModel : std::uint8_t { kRplidar, kHokuyo, kXsens, kTeraRanger, kHoist, kCamera };

constexpr auto namesOf(DeviceModel /*unused*/) {
  return std::array{"rplidar", "hokuyo", "xsens", "teraranger", "hoist", "camera"};
}

StreamKind kindOf(DeviceModel model);
Text labelOf(DeviceModel model);

/// One device, and where the user says that it is.
struct Device {
  DeviceModel model = DeviceModel::kRplidar;
  std::string address;     ///< a device file, or HOST:PORT
  std::string usb{};       ///< the adapter that was there when it was assigned, if known
  std::string frame{};     ///< which of the rig profile's cameras or further lidars it is
  double exposure_ms = 0;  ///< of a camera; 0 leaves it automatic
  bool reversed = false;   ///< a hoist on which +Z lowers the rig
  Duration time_offset{};  ///< added to its stamps
  double focus = 0;        ///< of a camera with a focus motor, on its own scale; 0 is usually the farthest

  bool operator==(const Device&) const = default;
};

/// At most one device of each kind, but any number of cameras and further lidars.
using DeviceSetup = std::vector<Device>;

/// A serial port or a camera that is plugged in.
struct PortInfo {
  std::string address;  ///< a name that survives replugging, where there is one
  std::string description;
  std::string usb;  ///< "vvvv:pppp", then ":serial" if it has one
  bool camera = false;
};

/// What a USB id hints at. Most ids are of generic adapters, so only the user can be sure.
std::optional<DeviceModel> suggestedModel(const PortInfo& port);

/// Throws an Error if two devices share a kind, a camera frame or an address.
void checkSetup(const DeviceSetup& setup);
DeviceSetup readSetup(const Path& file);
void writeSetup(const Path& file, const DeviceSetup& setup);

}  // namespace plumbline
