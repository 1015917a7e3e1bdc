#pragma once

#include <algorithm>

#include "core/foundation/sensors/rig_profile.h"

namespace plumbline {

/// One IMU's samples, finite and in strictly ascending time.
struct ImuLog {
  Pose base_from_imu;
  SensorNoise noise;
  std::vector<ImuSample> samples;

  /// Calls `step(rate, force, seconds)` for each stretch between two samples, or an end of the span.
  /// False, with no calls, if the IMU was silent for a part of it.
  template <class Step>
  bool integrate(Time from, Time to, const Step& step) const {
    constexpr Duration kLongestSilence = std::chrono::milliseconds(100);
    if (samples.size() < 2 || from < samples.front().time - kLongestSilence ||
        to > samples.back().time + kLongestSilence)
      return false;
    const auto first =
        std::upper_bound(samples.begin() + 1, samples.end() - 1, from,
                         [](Time time, const ImuSample& sample) { return time < sample.time; });
    for (auto next = first; next != samples.end() && next[-1].time < to; ++next) {
      if (next->time - next[-1].time > kLongestSilence) return false;
    }
    for (auto next = first; from < to; ++next) {
      const Time until = next + 1 == samples.end() ? to : std::min(to, next->time);
      const double share = std::clamp(
          toSeconds(from + (until - from) / 2 - next[-1].time) / toSeconds(next->time - next[-1].time), 0.0,
          1.0);
      const auto blend = [&](const Vector3 ImuSample::* channel) {
        return Vector3((1 - share) * (next[-1].*channel) + share * ((*next).*channel));
      };
      step(blend(&ImuSample::angular_velocity), blend(&ImuSample::specific_force), toSeconds(until - from));
      from = until;
    }
    return true;
  }

  /// Up, as the mean force around `time` shows it.
  [[nodiscard]] Rotation levelFromImu(Time time) const {
    Vector3 up = Vector3::Zero();
    const auto first =
        std::ranges::lower_bound(samples, time - std::chrono::milliseconds(150), {}, &ImuSample::time);
    for (auto sample = std::min(first, samples.end() - 1);
         sample != samples.end() && (up.isZero() || sample->time < time + std::chrono::milliseconds(150));
         ++sample)
      up += sample->specific_force;
    return levelling(up);
  }
};

}  // namespace plumbline
