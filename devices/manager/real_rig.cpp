#include <thread>

#include "devices/links/ports.h"
#include "devices/manager/rig_access.h"

namespace plumbline {
namespace {

using std::chrono::steady_clock;

class RealRig : public RigAccess {
 public:
  [[nodiscard]] Time now() const override { return epoch_ + steady_clock::now().time_since_epoch(); }

  std::unique_ptr<Camera> openCamera(const Device& device,
                                     const std::optional<CameraInfo>& calibration) override {
    return openV4l2Camera(device, calibration);
  }

  void awaitStep() override { std::this_thread::sleep_for(std::chrono::milliseconds(2)); }

  std::unique_ptr<Link> connect(const Device& device, int baud) override {
    if (device.model == DeviceModel::kHokuyo && isTcpAddress(device.address))
      return openTcpLink(device.address);
    std::error_code ignored;
    if (!device.usb.empty() && std::filesystem::exists(device.address, ignored) &&
        usbIdentityOf(device.address) != device.usb)
      throw Error(Text::tr("Another device is now at %1, so nothing was sent to it. Assign the ports again.")
                      .arg(device.address));
    if (std::filesystem::canonical(device.address, ignored).parent_path() == "/dev/pts")
      return openPseudoTerminalLink(device.address);
    return openSerialLink(device.address, baud);
  }

 private:
  Time epoch_{std::chrono::system_clock::now().time_since_epoch() - steady_clock::now().time_since_epoch()};
};

}  // namespace

std::unique_ptr<RigAccess> makeRealRig() {
  return std::make_unique<RealRig>();
}

}  // namespace plumbline
