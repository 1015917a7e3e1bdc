#pragma once

#include <chrono>
#include <cmath>
#include <cstdint>

namespace plumbline {

/// The clock a recording was stamped with. Its epoch is whatever the recorder used.
struct RecordingClock {};

using Duration = std::chrono::nanoseconds;
using Time = std::chrono::time_point<RecordingClock, Duration>;

struct TimeSpan {
  Time first = Time::min();
  Time last = Time::max();
};

constexpr double toSeconds(Duration duration) {
  return std::chrono::duration<double>(duration).count();
}

inline Duration fromSeconds(double seconds) {
  return Duration(std::llround(seconds * 1e9));
}

constexpr std::int64_t toNanoseconds(Time time) {
  return time.time_since_epoch().count();
}

constexpr Time timeFromNanoseconds(std::int64_t nanoseconds) {
  return Time(Duration(nanoseconds));
}

}  // namespace plumbline
