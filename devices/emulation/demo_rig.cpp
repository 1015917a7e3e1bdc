#include "devices/emulation/demo_rig.h"

#include <thread>

namespace plumbline {

DemoRig::DemoRig(const Scenario& scenario, double pace)
    : rig_(scenario, Time(std::chrono::system_clock::now().time_since_epoch())), pacer_(pace) {
  for (const DeviceModel model : {DeviceModel::kRplidar, DeviceModel::kHokuyo, DeviceModel::kXsens,
                                  DeviceModel::kTeraRanger, DeviceModel::kHoist})
    wires_.try_emplace(addressOf(model), rig_.device(model), addressOf(model));
}

Scenario DemoRig::scenario() {
  Scenario scenario = makeScenario(Preset::kNewBuild, 1, 16);
  scenario.shaft.lean = {0.0025, -0.0004};
  scenario.sensors.photo_width = 640;
  return scenario;
}

DeviceSetup DemoRig::setup(int cameras) {
  DeviceSetup setup;
  for (const DeviceModel model :
       {DeviceModel::kRplidar, DeviceModel::kXsens, DeviceModel::kTeraRanger, DeviceModel::kHoist})
    setup.push_back({model, addressOf(model)});
  for (int i = 0; i < cameras; ++i) {
    const std::string frame = "cam" + std::to_string(i);
    setup.push_back({.model = DeviceModel::kCamera, .address = "demo:" + frame, .frame = frame});
  }
  return setup;
}

std::unique_ptr<Camera> DemoRig::openCamera(const Device& device,
                                            const std::optional<CameraInfo>& /*calibration*/) {
  return rig_.openCamera(device.frame);
}

void DemoRig::awaitStep() {
  pacer_.await(RigSimulator::kTick);
  rig_.advance();
  for (auto& [address, wire] : wires_) wire.pump();
}

std::unique_ptr<Link> DemoRig::connect(const Device& device, int baud) {
  const auto wire = wires_.find(device.address);
  if (wire == wires_.end()) throw openingError(device.address, ENOENT);
  return wire->second.connect(baud);
}

}  // namespace plumbline
