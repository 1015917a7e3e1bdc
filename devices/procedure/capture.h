#pragma once

#include "core/engine/live_engine.h"
#include "devices/camera/photographer.h"
#include "devices/manager/connection.h"
#include "devices/procedure/capture_log.h"
#include "devices/procedure/safety_watch.h"
#include "devices/procedure/scan_procedure.h"

namespace plumbline {

/// A connected rig, and at most one scan with it. It is for one thread, which must keep calling step(). The
/// disk, the engine and the cameras have threads of their own, so a step never waits for them.
class Capture {
 public:
  /// Throws an Error if the setup or the plan's rig profile is unusable.
  Capture(RigAccess& access, DeviceSetup setup, ScanPlan plan);
  /// Stops the hoist, closes the session and puts the devices to rest.
  ~Capture();
  Capture(const Capture&) = delete;
  Capture& operator=(const Capture&) = delete;

  void step();
  [[nodiscard]] CaptureStatus status() const;

  /// Only before the start. The rig profile stays as it was.
  void setPlan(ScanPlan plan);
  /// Does nothing unless the pre-flight checks allow it.
  void start();
  /// Stops the hoist. Nothing moves again until resume(), or a new press of a jog button.
  void halt();
  void resume();
  void finish();
  /// Moves the hoist for a moment. Repeat it while the button is held, and then release.
  void jog(Direction direction);
  void releaseJog();
  void unlockHoist();

  /// For a simulation that outruns the other threads.
  void waitForHelpers();

 private:
  void take(std::size_t device, Measurement measurement);
  void collectPhotos();
  void runChecks();
  void steer();
  void raiseAlarm(const Text& reason);
  void closeSession();
  [[nodiscard]] std::optional<Text> hazard(Direction direction) const;
  [[nodiscard]] std::vector<DeviceStatus> devices() const;
  [[nodiscard]] Phase phase() const;
  [[nodiscard]] bool mapsSpace() const { return rig_.kind != RigKind::kShaft; }

  RigAccess& access_;
  DeviceSetup setup_;  ///< cameras last
  ScanPlan plan_;
  RigProfile rig_;
  Time now_;
  LiveEngine engine_;
  std::shared_ptr<const LiveSnapshot> live_;
  SafetyWatch safety_;
  std::vector<std::unique_ptr<Connection>> connections_;
  Connection* hoist_link_ = nullptr;
  std::optional<HoistStatus> hoist_;
  Photographer photographer_;
  std::vector<std::shared_ptr<const Image>> photos_;
  std::vector<PreflightCheck> checks_;
  Time last_checks_;
  Time last_camera_test_;
  std::vector<ImuSample> imu_at_rest_;
  std::optional<ScanProcedure> procedure_;
  std::optional<CaptureLog> log_;
  bool finishing_ = false;
  bool finished_ = false;
  std::optional<Text> alarm_;
  Direction jog_direction_ = Direction::kUp;
  Time jog_until_;
  bool jog_blocked_ = false;
};

}  // namespace plumbline
