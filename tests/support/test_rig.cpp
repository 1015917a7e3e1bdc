#include "tests/support/test_rig.h"

namespace plumbline {

Scenario draughtyShaft(double draught) {
  Scenario scenario = makeScenario(Preset::kNewBuild, 1, 16);
  scenario.motion.draught = draught;
  return scenario;
}

TestRig::TestRig(std::unique_ptr<DemoRig> rig) : rig_(std::move(rig)) {
  plan.session = folder / "scan.plumb";
  plan.settings.mount = Mount::kCable;
  plan.rest = std::chrono::seconds(3);
}

void TestRig::fault(DeviceModel model, Fault fault, bool on) {
  if (model == DeviceModel::kCamera) {
    world().setCameraFault(fault, on);
  } else {
    world().device(model).setFault(fault, on);
  }
}

Capture& TestRig::capture() {
  if (!capture_) capture_.emplace(*rig_, setup, plan);
  return *capture_;
}

void TestRig::run(double seconds) {
  runUntil([](const CaptureStatus&) { return false; }, seconds);
}

void TestRig::stall(double seconds) {
  for (const Time until = rig_->now() + fromSeconds(seconds); rig_->now() < until;) rig_->awaitStep();
}

void TestRig::hold(Direction direction, double seconds) {
  runUntil([&](const CaptureStatus&) { return capture().jog(direction), false; }, seconds);
  capture().releaseJog();
}

bool TestRig::runUntil(const std::function<bool(const CaptureStatus&)>& done, double seconds) {
  for (const Time until = rig_->now() + fromSeconds(seconds); rig_->now() < until;) {
    for (int i = 0; i < 10; ++i) capture().step();
    capture().waitForHelpers();
    const CaptureStatus now = status();
    if (now.recording()) path_.push_back({rig_->now(), world().simulator().motion().worldFromBase()});
    if (done(now)) return true;
  }
  return false;
}

bool TestRig::runUntil(Phase phase) {
  return runUntil([phase](const CaptureStatus& status) { return status.phase == phase; });
}

bool TestRig::descend() {
  if (!runUntil(&CaptureStatus::canStart, 30)) return false;
  capture().start();
  return runUntil([&, top = height()](const CaptureStatus&) { return height() < top - 1; }, 60);
}

bool TestRig::startWithForecast() {
  plan.rest = ScanPlan().rest;
  plan.hold_in_draught = true;
  if (!runUntil(&CaptureStatus::canStart, 30)) return false;
  capture().setPlan(plan);
  capture().start();
  return status().recording();
}

DeviceStatus TestRig::statusOf(DeviceModel model) {
  const std::vector<DeviceStatus> devices = status().devices;
  return *std::ranges::find(devices, model, [](const DeviceStatus& status) { return status.device.model; });
}

GroundTruth TestRig::truth() {
  return groundTruthOf(world().simulator().world(), plan.settings.mount.value(), path_);
}

Inspection TestRig::inspect() const {
  return inspectIntoSession(plan.session, plan.session, settingsOf(plan.session), Overwrite::kYes);
}

Warnings TestRig::warnings() const {
  return Session(plan.session, Access::kRead).contents().warnings;
}

std::vector<Measurement> TestRig::recorded(StreamKind kind) const {
  const Session session(plan.session, Access::kRead);
  const std::vector<StreamInfo> streams = session.contents().streams;
  return session.measurements(
      static_cast<StreamId>(std::ranges::find(streams, kind, &StreamInfo::kind) - streams.begin()));
}

}  // namespace plumbline
