#pragma once

#include <deque>

#include "core/rooms/backpack/backpack_model.h"

namespace plumbline {

/// The local estimate: it adjusts the last half second of the spline, and the planes in view.
class BackpackTracker {
 public:
  explicit BackpackTracker(const SpaceLog& rig) : model_(rig) {}

  /// Both in order of time, or nearly.
  void add(const ImuSample& sample);
  void add(const Cut& cut);

  [[nodiscard]] bool started() const { return started_; }

  [[nodiscard]] BackpackModel& model() { return model_; }

 private:
  struct Sighted {
    Cut cut;
    int plane = kNoPlane;
  };

  void start();
  void advance();
  /// Extends the spline, and lets go of the cuts that no free coefficient bears on.
  void reach(Time time);
  void adjust(double gate);
  [[nodiscard]] Time windowStart() const;

  BackpackModel model_;
  bool started_ = false;
  Time latest_;
  Time last_cut_;
  std::vector<Cut> pending_;
  std::deque<Sighted> window_;
  std::deque<ImuSample> imu_;
  std::vector<Moments> settled_;  ///< for each plane, of the cuts that have left the window
};

}  // namespace plumbline
