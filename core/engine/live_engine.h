#pragma once

#include <condition_variable>
#include <deque>
#include <map>
#include <memory>
#include <mutex>
#include <thread>

#include "core/fusion/online_estimator.h"
#include "core/mapping/cloud.h"

namespace plumbline {

/// The online estimate at one moment. Its frame has z up, and the walls along x and y once they are found.
struct LiveSnapshot {
  Time time;                     ///< of the newest measurement in it
  std::optional<double> height;  ///< of the lidar, once the rangefinder has seen the pit floor
  double swing = 0;              ///< amplitude over the last several seconds
  Vector2 lidar = Vector2::Zero();
  std::vector<Vector2> section;                    ///< the latest scan in plan
  std::vector<std::shared_ptr<const Slab>> cloud;  ///< one thinned scan for each level that was visited
};

/// Runs the online estimator on its own thread. Its memory depends on the shaft's height, not on time.
class LiveEngine {
 public:
  explicit LiveEngine(const RigProfile& rig);

  /// Never waits. If the engine falls far behind, it skips its oldest measurements.
  void add(Measurement measurement);
  /// Null until the IMU has spoken.
  [[nodiscard]] std::shared_ptr<const LiveSnapshot> snapshot() const;
  void waitUntilIdle();

 private:
  void run(const std::stop_token& stop);
  void process(const Measurement& measurement);
  void noteState(const OnlineState& state);
  void place(const Sweep& sweep);
  [[nodiscard]] double swing() const;

  RigGeometry rig_;
  OnlineEstimator estimator_;
  Trajectory recent_;  ///< world_from_lidar
  std::deque<std::pair<Time, Vector2>> places_;
  std::deque<Sweep> unplaced_;
  std::optional<double> wall_angle_;
  double height_shift_ = 0;
  std::map<int, std::shared_ptr<const Slab>> levels_;
  LiveSnapshot draft_;

  mutable std::mutex mutex_;
  std::condition_variable_any changed_;
  std::deque<Measurement> queue_;
  bool working_ = false;
  std::shared_ptr<const LiveSnapshot> published_;
  std::jthread thread_;
};

}  // namespace plumbline
