#pragma once

#include "core/simulation/ground_truth.h"
#include "core/survey/inspection/inspection.h"
#include "devices/emulation/demo_rig.h"
#include "devices/hoist/hoist_emulator.h"
#include "devices/procedure/capture.h"
#include "tests/support/workspace.h"

namespace plumbline {

/// A 16 m shaft whose gusts give the rig this acceleration.
Scenario draughtyShaft(double draught);

/// A capture of the emulated rig, run step by step on the simulation's clock.
class TestRig {
 public:
  explicit TestRig(const Scenario& scenario = makeScenario(Preset::kNewBuild, 1, 10))
      : TestRig(std::make_unique<DemoRig>(scenario, 0)) {}
  explicit TestRig(std::unique_ptr<DemoRig> rig);

  /// These may be changed until the first run.
  Scratch folder;
  DeviceSetup setup = DemoRig::setup(0);
  ScanPlan plan;

  void use(DeviceModel lidar) { setup.front() = {lidar, DemoRig::addressOf(lidar)}; }
  void fault(DeviceModel model, Fault fault, bool on = true);

  Capture& capture();
  void run(double seconds);
  /// The world goes on, and the program does not.
  void stall(double seconds);
  /// Holds Raise or Lower, and lets go.
  void hold(Direction direction, double seconds);
  /// False if `seconds` pass first.
  bool runUntil(const std::function<bool(const CaptureStatus&)>& done, double seconds = 300);
  bool runUntil(Phase phase);
  /// Connects, starts, and runs until the rig has come down by a metre.
  bool descend();
  /// Connects and starts as the window does: with the full rest, and a hold for a poor forecast.
  bool startWithForecast();
  void disconnect() { capture_.reset(); }

  [[nodiscard]] CaptureStatus status() { return capture().status(); }
  [[nodiscard]] DeviceStatus statusOf(DeviceModel model);
  [[nodiscard]] EmulatedRig& world() { return rig_->rig(); }
  [[nodiscard]] grbl::HoistEmulator& controller() {
    return dynamic_cast<grbl::HoistEmulator&>(world().device(DeviceModel::kHoist));
  }
  [[nodiscard]] double height() { return world().simulator().motion().height(); }
  /// Over the time since the start of the scan.
  [[nodiscard]] GroundTruth truth();
  [[nodiscard]] Inspection inspect() const;
  [[nodiscard]] Warnings warnings() const;
  [[nodiscard]] std::vector<Measurement> recorded(StreamKind kind) const;

 private:
  std::unique_ptr<DemoRig> rig_;
  Trajectory path_;
  std::optional<Capture> capture_;
};

}  // namespace plumbline
