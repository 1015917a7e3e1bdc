#pragma once

#include <map>

#include "core/simulation/clock.h"
#include "core/simulation/walk.h"
#include "devices/emulation/pacer.h"
#include "devices/emulation/wires.h"
#include "devices/manager/rig_access.h"
#include "devices/xsens/xsens_emulator.h"

namespace plumbline {

/// A backpack or a cart on the simulated floor, joined to the real drivers by wires in memory.
class DemoWalk : public RigAccess {
 public:
  /// It runs `pace` times as fast as the wall clock; with 0, as fast as it can.
  DemoWalk(RigProfile rig, double pace);

  /// A Hokuyo for each of the profile's lidars, and an Xsens if it has an IMU.
  static DeviceSetup setupFor(const RigProfile& rig);

  [[nodiscard]] Time now() const override { return clock_.time; }
  std::unique_ptr<Camera> openCamera(const Device& device,
                                     const std::optional<CameraInfo>& calibration) override;
  void awaitStep() override;
  std::unique_ptr<Link> connect(const Device& device, int baud) override;
  [[nodiscard]] bool isSimulated() const override { return true; }
  [[nodiscard]] const Walk& walk() const { return walk_; }

 private:
  struct Clock : SimulationClock {
    [[nodiscard]] Time now() const override { return time; }
    Time time{std::chrono::system_clock::now().time_since_epoch()};
  };

  RigProfile rig_;
  Pacer pacer_;
  Clock clock_;
  Site site_ = makeSite(SiteKind::kFloor, 1);
  Walk walk_;
  Random random_{1};
  ImuModel imu_model_{{}, 2};
  xsens::ImuEmulator imu_{clock_, 3};
  std::vector<std::unique_ptr<Emulator>> lidars_;
  std::map<std::string, MemoryWire> wires_;
  int ticks_ = 0;
};

/// The demo that suits the profile, with its devices.
std::pair<std::unique_ptr<RigAccess>, DeviceSetup> makeDemoRig(const RigProfile& rig, double pace,
                                                               int cameras = 4);

}  // namespace plumbline
