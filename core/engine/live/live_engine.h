#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

#include "core/engine/live/live_tracker.h"
#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// Runs a rig's online estimator on its own thread. One that fails is replaced by a fresh one.
class LiveEngine {
 public:
  using TrackerMaker = std::function<std::unique_ptr<LiveTracker>()>;

  explicit LiveEngine(const RigProfile& rig);
  explicit LiveEngine(TrackerMaker make_tracker);

  /// Never waits. If the engine falls far behind, it skips its oldest measurements.
  /// `lidar` numbers the profile's lidars.
  void add(Measurement measurement, std::size_t lidar = 0);
  /// Null until there is an estimate.
  [[nodiscard]] std::shared_ptr<const LiveSnapshot> snapshot() const;
  void waitUntilIdle();
  /// Why the estimator last failed, if it has since the last call.
  std::optional<std::string> takeFailure();

 private:
  void run(const std::stop_token& stop);
  std::shared_ptr<const LiveSnapshot> track(const Measurement& measurement, std::size_t lidar);

  TrackerMaker make_tracker_;
  std::unique_ptr<LiveTracker> tracker_;
  mutable std::mutex mutex_;
  std::condition_variable_any changed_;
  std::deque<std::pair<Measurement, std::size_t>> queue_;
  bool working_ = false;
  std::shared_ptr<const LiveSnapshot> published_;
  std::optional<std::string> failure_;
  std::jthread thread_;
};

}  // namespace plumbline
