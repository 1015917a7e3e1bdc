#pragma once

#include <deque>

#include "core/backpack/backpack_model.h"

namespace plumbline {

/// The local estimate: it adjusts the last half second of the spline, and the planes in view.
class BackpackTracker {
 public:
  explicit BackpackTracker(const SpaceLog& rig) : model_(rig) {}

  /// Both in order of time, or nearly.
  void add(const ImuSample& sample);
  void add(const Cut& cut);

  [[nodiscard]] bool started() const { return started_; }
  /// Up to when the spline is estimated.
  [[nodiscard]] Time latest() const { return latest_; }
  [[nodiscard]] BackpackModel& model() { return model_; }

 private:
  struct Sighted {
    Cut cut;
    int plane = kNoPlane;
  };

  void start();
  void advance();
  void adjust();

  BackpackModel model_;
  bool started_ = false;
  Time latest_;
  std::vector<Cut> pending_;
  std::deque<Sighted> window_;
  std::deque<ImuSample> imu_;
  std::vector<Moments> settled_;  ///< for each plane, of the cuts that have left the window
};

}  // namespace plumbline
