#include "devices/emulation/demo_walk.h"

#include "devices/emulation/demo_rig.h"
#include "devices/hokuyo/hokuyo_emulator.h"

namespace plumbline {

DemoWalk::DemoWalk(RigProfile rig, double pace)
    : rig_(std::move(rig)), pacer_(pace), walk_(site_, rig_.kind, now(), std::chrono::seconds(6)) {
  for (const Device& device : setupFor(rig_)) {
    if (device.model == DeviceModel::kXsens) {
      wires_.try_emplace(device.address, imu_, device.address);
      continue;
    }
    const auto scan = [this,
                       mounted = rig_.find(StreamKind::kLidar, device.frame)->base_from_sensor](Time start) {
      return scanOnWalk(
                 {}, site_.world, [&](Time time) { return walk_.worldFromBase(time) * mounted; }, start,
                 random_)
          .ranges;
    };
    lidars_.push_back(std::make_unique<scip::LidarEmulator>(clock_, scan, 4 + lidars_.size()));
    wires_.try_emplace(device.address, *lidars_.back(), device.address);
  }
}

DeviceSetup DemoWalk::setupFor(const RigProfile& rig) {
  DeviceSetup setup;
  for (const SensorProfile* lidar : rig.lidars())
    setup.push_back({.model = DeviceModel::kHokuyo,
                     .address = "demo:" + lidar->frame + "/hokuyo",
                     .frame = setup.empty() ? "" : lidar->frame});
  if (rig.find(StreamKind::kImu) != nullptr)
    setup.push_back({DeviceModel::kXsens, DemoRig::addressOf(DeviceModel::kXsens)});
  return setup;
}

std::unique_ptr<Camera> DemoWalk::openCamera(const Device& device,
                                             const std::optional<CameraInfo>& /*calibration*/) {
  throw openingError(device.address, ENOENT);
}

void DemoWalk::awaitStep() {
  constexpr Duration kTick = RigSimulator::kTick;
  pacer_.await(kTick);
  clock_.time += kTick;
  if (const SensorProfile* imu = rig_.find(StreamKind::kImu); imu != nullptr && ++ticks_ % 2 == 0) {
    const auto ago = [&](int ticks) {
      return TimedPose{now() - ticks * kTick,
                       walk_.worldFromBase(now() - ticks * kTick) * imu->base_from_sensor};
    };
    imu_.measure(imu_model_.sample(ago(2), ago(1), ago(0), toSeconds(2 * kTick)));
  }
  for (auto& [address, wire] : wires_) wire.pump();
}

std::unique_ptr<Link> DemoWalk::connect(const Device& device, int baud) {
  const auto wire = wires_.find(device.address);
  if (wire == wires_.end()) throw openingError(device.address, ENOENT);
  return wire->second.connect(baud);
}

std::pair<std::unique_ptr<RigAccess>, DeviceSetup> makeDemoRig(const RigProfile& rig, double pace,
                                                               int cameras) {
  switch (rig.kind) {
    case RigKind::kBackpack:
    case RigKind::kCart:
      return {std::make_unique<DemoWalk>(rig, pace), DemoWalk::setupFor(rig)};
    case RigKind::kShaft:
    // These have no emulators of their own.
    case RigKind::kBoom:
    case RigKind::kStereo:
    case RigKind::kDepth:
      break;
  }
  return {std::make_unique<DemoRig>(DemoRig::scenario(), pace), DemoRig::setup(cameras)};
}

}  // namespace plumbline
