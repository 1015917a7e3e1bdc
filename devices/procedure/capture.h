#pragma once

#include "core/engine/live/live_engine.h"
#include "devices/camera/photographer.h"
#include "devices/manager/connection.h"
#include "devices/procedure/capture_log.h"
#include "devices/procedure/scan_procedure.h"
#include "devices/safety/hoist_supervisor.h"

namespace plumbline {

/// A connected rig, and one scan at a time with it. It is for one thread, which must keep calling step(). The
/// disk, the engines and the cameras have threads of their own, so a step never waits for them.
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

  /// Not during a scan. After one, it prepares the next. The rig profile stays as it was.
  void setPlan(ScanPlan plan);
  /// Does nothing unless the pre-flight checks allow it.
  void start();
  /// Stops the hoist and pauses the scan. Nothing moves again until a person asks afresh.
  void halt();
  /// Call while nobody could stop the hoist.
  void noteUnattended();
  void resume();
  void finish();
  /// Winds the rig back to where the last scan started.
  void bringHome();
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
  void noteEngineFailure(const std::string& cause);
  void updateForecast();
  void superviseHoist();
  void steer();
  void raiseAlarm(const Text& reason);
  void closeSession();
  [[nodiscard]] HoistSupervisor::Situation situation() const;
  [[nodiscard]] std::optional<HoistStatus> hoist() const;
  [[nodiscard]] bool hoistMayMove() const { return supervisor_ && supervisor_->move() != Move::kNone; }
  [[nodiscard]] bool hoistMoves() const { return supervisor_ && supervisor_->hoist().moving; }
  [[nodiscard]] std::vector<DeviceStatus> devices() const;
  [[nodiscard]] Phase phase() const;
  [[nodiscard]] bool awaitsDescent() const {
    return log_ && !procedure_->hasSetOff() && plan_.hangsOnCable();
  }
  [[nodiscard]] bool mapsSpace() const { return mapsSpaces(rig_.kind); }

  RigAccess& access_;
  DeviceSetup setup_;  ///< cameras last
  ScanPlan plan_;
  RigProfile rig_;
  Time now_;
  LiveEngine engine_;
  std::shared_ptr<const LiveSnapshot> live_;
  /// On a thread of its own, so that it never delays the watch for swing.
  LiveEngine draught_gauge_;
  Time still_from_;  ///< the gauge is given nothing before this
  Time forecast_time_;
  std::optional<LeanForecast> forecast_;
  SafetyWatch safety_;
  std::vector<std::unique_ptr<Connection>> connections_;
  std::unique_ptr<HoistSupervisor> supervisor_;  ///< null without a hoist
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
  bool engine_failure_noted_ = false;
  std::optional<Text> alarm_;
};

}  // namespace plumbline
