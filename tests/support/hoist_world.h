#pragma once

#include "core/engine/live/live_tracker.h"
#include "devices/emulation/wires.h"
#include "devices/hoist/hoist_emulator.h"
#include "devices/procedure/scan_procedure.h"
#include "devices/safety/hoist_supervisor.h"

namespace plumbline {

/// The hoist's emulator, driver and supervisor with a rig that moves in one dimension, so that an hour passes
/// in a second.
class HoistWorld : private RigAccess, private SimulationClock {
 public:
  HoistWorld(std::uint64_t seed, double height);

  /// One tick. While `stalled`, the program does not run.
  void step();
  void startScan();
  void resume();
  void finishScan();

  [[nodiscard]] Time now() const override { return now_; }
  [[nodiscard]] double height() const { return height_; }
  [[nodiscard]] bool scanning() const { return procedure_.has_value(); }
  [[nodiscard]] HoistSupervisor& supervisor() { return supervisor_; }

  grbl::HoistEmulator controller;
  ScanPlan plan;
  LiveSnapshot live;
  std::set<StreamKind> silent;
  bool stalled = false;
  bool floor_hidden = false;
  double buffer_height = 0;
  double grip = 1;  ///< the share of the drum's speed that reaches the rig
  double wall_distance = 0.8;
  std::optional<Text> trouble;
  std::optional<Text> alarm;

 private:
  std::unique_ptr<Camera> openCamera(const Device& /*device*/,
                                     const std::optional<CameraInfo>& /*calibration*/) override {
    return nullptr;
  }
  void awaitStep() override {}
  std::unique_ptr<Link> connect(const Device& /*device*/, int baud) override { return wire_.connect(baud); }
  void sense();
  void take(const Measurement& measurement);
  [[nodiscard]] HoistSupervisor::Situation situation() const;

  Random random_;
  double height_;
  double speed_ = 0;
  double imu_bias_;
  double last_speed_ = 0;
  Time now_{std::chrono::hours(1)};
  long ticks_ = 0;
  std::vector<Measurement> waiting_;
  MemoryWire wire_;
  Connection link_;
  SafetyWatch surroundings_{0.15};
  HoistSupervisor supervisor_;
  std::optional<ScanProcedure> procedure_;
};

}  // namespace plumbline
