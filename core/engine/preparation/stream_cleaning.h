#pragma once

#include "core/foundation/base/statistics.h"
#include "core/foundation/sensors/recording.h"
#include "core/foundation/sensors/sensor_log.h"

namespace plumbline {

// Repairs of what recorders commonly get wrong: order, repeats, non-finite values and wild stamps.

/// A stream's samples within `span`, in order of time, with one for each stamp. None for a null stream.
template <class Sample>
std::vector<const Sample*> inOrder(const RecordedStream* stream, const TimeSpan& span = {}) {
  std::vector<const Sample*> samples;
  if (stream == nullptr) return samples;
  for (const Measurement& measurement : stream->measurements) {
    const auto& sample = std::get<Sample>(measurement);
    if (sample.time >= span.first && sample.time <= span.last) samples.push_back(&sample);
  }
  std::stable_sort(samples.begin(), samples.end(),
                   [](const Sample* a, const Sample* b) { return a->time < b->time; });
  samples.erase(std::unique(samples.begin(), samples.end(),
                            [](const Sample* a, const Sample* b) { return a->time == b->time; }),
                samples.end());
  return samples;
}

/// The seconds between neighbours, of samples or of pointers to them.
template <class Sample>
std::vector<double> intervalsOf(const std::vector<Sample>& samples) {
  constexpr auto kTime = &std::remove_pointer_t<Sample>::time;
  std::vector<double> intervals;
  for (std::size_t i = 1; i < samples.size(); ++i)
    intervals.push_back(toSeconds(std::invoke(kTime, samples[i]) - std::invoke(kTime, samples[i - 1])));
  return intervals;
}

void warnOfSilences(StreamKind kind, std::vector<double> intervals, Warnings& warnings,
                    double shortest_s = 0.5);
/// The longest run of scans with no absurd jump of the clock.
std::vector<const LaserScan*> mainRunOf(const std::vector<const LaserScan*>& scans, Warnings& warnings);
std::vector<Sweep> sweepsOf(const std::vector<const LaserScan*>& scans, const LidarCorrection& correction);
/// Throws an Error if too little is left, or if it does not read gravity in m/s².
std::vector<ImuSample> cleanImu(std::vector<const ImuSample*> samples, const ImuCorrection& correction);
/// An IMU that is noisier than its profile says is weighted by what it shows.
void raiseToMeasuredNoise(const std::vector<ImuSample>& imu, SensorNoise& noise);
std::vector<OdometrySample> cleanOdometry(const std::vector<const OdometrySample*>& samples);

}  // namespace plumbline
