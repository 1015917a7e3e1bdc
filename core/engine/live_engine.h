#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

#include "core/engine/live_tracker.h"
#include "core/sensors/rig_profile.h"

namespace plumbline {

/// Runs a rig's online estimator on its own thread.
class LiveEngine {
 public:
  explicit LiveEngine(const RigProfile& rig);

  /// Never waits. If the engine falls far behind, it skips its oldest measurements.
  /// `lidar` numbers the profile's lidars.
  void add(Measurement measurement, std::size_t lidar = 0);
  /// Null until there is an estimate.
  [[nodiscard]] std::shared_ptr<const LiveSnapshot> snapshot() const;
  void waitUntilIdle();

 private:
  void run(const std::stop_token& stop);

  std::unique_ptr<LiveTracker> tracker_;
  mutable std::mutex mutex_;
  std::condition_variable_any changed_;
  std::deque<std::pair<Measurement, std::size_t>> queue_;
  bool working_ = false;
  std::shared_ptr<const LiveSnapshot> published_;
  std::jthread thread_;
};

}  // namespace plumbline
