#pragma once

#include <atomic>
#include <mutex>
#include <thread>

#include "core/engine/capture/capture_status.h"
#include "core/engine/capture/scan_plan.h"
#include "devices/manager/rig_access.h"

namespace plumbline {

class Capture;

/// Runs a Capture on a thread of its own.
class CaptureThread {
 public:
  CaptureThread(std::unique_ptr<RigAccess> access, DeviceSetup setup, ScanPlan plan);

  /// Runs `command` at the next step.
  void post(std::function<void(Capture&)> command);
  [[nodiscard]] CaptureStatus status() const;
  /// Call every 0.1 s or so, from the thread that takes the operator's Stop. Without it, the hoist stops.
  void attend() { attended_ = std::chrono::steady_clock::now(); }

 private:
  void run(const std::stop_token& stop, DeviceSetup setup, ScanPlan plan);

  std::unique_ptr<RigAccess> access_;
  mutable std::mutex mutex_;
  std::vector<std::function<void(Capture&)>> commands_;
  CaptureStatus status_;
  std::atomic<std::chrono::steady_clock::time_point> attended_{};
  std::jthread thread_;
};

}  // namespace plumbline
