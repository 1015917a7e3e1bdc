#pragma once

#include "devices/emulation/emulated_rig.h"
#include "devices/emulation/pacer.h"
#include "devices/emulation/wires.h"
#include "devices/manager/rig_access.h"

namespace plumbline {

/// The emulators, joined to the real drivers by wires in memory. Its clock is the simulation's.
class DemoRig : public RigAccess {
 public:
  /// It runs `pace` times as fast as the wall clock; with 0, as fast as it can.
  DemoRig(const Scenario& scenario, double pace);

  static Scenario scenario();
  /// With the RPLIDAR, the hoist, and as many cameras as asked for.
  static DeviceSetup setup(int cameras = 4);
  static std::string addressOf(DeviceModel model) { return "demo:" + nameOf(model); }

  [[nodiscard]] Time now() const override { return rig_.now(); }
  std::unique_ptr<Camera> openCamera(const Device& device,
                                     const std::optional<CameraInfo>& calibration) override;
  void awaitStep() override;
  std::unique_ptr<Link> connect(const Device& device, int baud) override;
  [[nodiscard]] bool isSimulated() const override { return true; }

  [[nodiscard]] EmulatedRig& rig() { return rig_; }

 private:
  EmulatedRig rig_;
  Pacer pacer_;
  std::map<std::string, MemoryWire> wires_;
};

}  // namespace plumbline
