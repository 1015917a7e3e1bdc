#pragma once

#include <thread>

#include "core/foundation/base/time.h"

namespace plumbline {

/// Holds a simulation to `pace` times the speed of the wall clock. With 0 it never waits.
class Pacer {
 public:
  explicit Pacer(double pace) : pace_(pace) {}

  void await(Duration step) {
    if (pace_ > 0) std::this_thread::sleep_until(due_ += fromSeconds(toSeconds(step) / pace_));
  }

 private:
  double pace_;
  std::chrono::steady_clock::time_point due_ = std::chrono::steady_clock::now();
};

}  // namespace plumbline
