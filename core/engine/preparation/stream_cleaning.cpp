#include "core/engine/preparation/stream_cleaning.h"

#include <algorithm>

#include "core/foundation/base/parallel.h"
#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

constexpr Duration kLongestPause = 20min;
constexpr Duration kLongestRecording = 12h;
/// A silence is at least this many of the usual intervals.
constexpr double kIntervalsPerSilence = 5;
/// One sample that leaps this far from both its neighbours is a spike. In m/s² and rad/s.
constexpr double kForceSpike = 3;
constexpr double kTurnRateSpike = 0.5;
/// Readings beyond these are damage. An accelerometer's may still be in raw counts.
constexpr double kLargestRawForce = 2e4;
constexpr double kFastestTurnRate = 100;
constexpr double kFarthestOdometry = 1e8;
constexpr std::size_t kLeastImuSamples = 20;
/// An IMU that is further off gravity has another unit, or leaves gravity out.
constexpr double kLargestGravityError = 1.5;

bool isSpike(const ImuSample& before, const ImuSample& sample, const ImuSample& after) {
  const auto stands_out = [](const Vector3& a, const Vector3& value, const Vector3& b, double limit) {
    return (value - a).norm() > limit && (value - b).norm() > limit && (a - b).norm() < limit / 2;
  };
  return stands_out(before.specific_force, sample.specific_force, after.specific_force, kForceSpike) ||
         stands_out(before.angular_velocity, sample.angular_velocity, after.angular_velocity, kTurnRateSpike);
}

}  // namespace

void warnOfSilences(StreamKind kind, std::vector<double> intervals, Warnings& warnings, double shortest_s) {
  const double usual = median(intervals);
  std::erase_if(intervals, [&](double interval) {
    return interval < std::max(shortest_s, kIntervalsPerSilence * usual);
  });
  if (intervals.empty()) return;
  warnings.push_back(Text::tr("The %1 has gaps: %2 in all, the longest %3 s.")
                         .arg(labelOf(kind))
                         .arg(intervals.size())
                         .arg(std::ranges::max(intervals), 1));
}

std::vector<const LaserScan*> mainRunOf(const std::vector<const LaserScan*>& scans, Warnings& warnings) {
  std::span<const LaserScan* const> longest;
  for (std::size_t first = 0, end = 1; end <= scans.size(); ++end) {
    if (end < scans.size() && scans[end]->time - scans[end - 1]->time < kLongestPause) continue;
    if (end - first > longest.size()) longest = std::span(scans).subspan(first, end - first);
    first = end;
  }
  if (longest.size() < scans.size()) {
    warnings.push_back(
        Text::tr("Scans stamped far from the rest were left out: %1.").arg(scans.size() - longest.size()));
  }
  if (longest.back()->time - longest.front()->time > kLongestRecording)
    throw Error(Text::tr("the recording is longer than 12 hours"));
  return {longest.begin(), longest.end()};
}

std::vector<Sweep> sweepsOf(const std::vector<const LaserScan*>& scans, const LidarCorrection& correction) {
  const Duration turn_period = fromSeconds(median(intervalsOf(scans)));
  std::vector<Sweep> sweeps(scans.size());
  parallelFor(scans.size(),
              [&](std::size_t i) { sweeps[i] = makeSweep(*scans[i], turn_period, correction); });
  return sweeps;
}

std::vector<ImuSample> cleanImu(std::vector<const ImuSample*> samples, const ImuCorrection& correction) {
  std::erase_if(samples, [](const ImuSample* sample) {
    const double force = sample->specific_force.norm();
    return !(force > 0 && force < kLargestRawForce && sample->angular_velocity.norm() < kFastestTurnRate);
  });
  std::vector<ImuSample> clean;
  std::vector<double> forces;
  bool orientation_changes = false;
  for (std::size_t i = 0; i < samples.size(); ++i) {
    if (i > 0 && i + 1 < samples.size() && isSpike(*samples[i - 1], *samples[i], *samples[i + 1])) continue;
    ImuSample& sample = clean.emplace_back(*samples[i]);
    sample.specific_force = correction.forceFrom(sample.specific_force);
    forces.push_back(sample.specific_force.norm());
    std::optional<Rotation>& orientation = sample.world_from_imu;
    if (orientation && !Pose{*orientation}.isValid()) orientation.reset();
    if (!orientation) continue;
    orientation->normalize();
    orientation_changes = orientation_changes || orientation->vec().norm() > 0;
  }
  if (clean.size() < kLeastImuSamples)
    throw Error(
        Text::tr("the IMU has no usable samples at the time of the scans. Are both stamped by one clock?"));
  if (const double force = median(forces); std::abs(force - kGravity) > kLargestGravityError) {
    throw Error(Text::tr("the IMU reads %1 where gravity is 9.8. It must report m/s², with gravity included")
                    .arg(force, 2));
  }
  // Some drivers leave the identity where they mean "no orientation".
  if (!orientation_changes) {
    for (ImuSample& sample : clean) sample.world_from_imu.reset();
  }
  return clean;
}

void raiseToMeasuredNoise(const std::vector<ImuSample>& imu, SensorNoise& noise) {
  const double interval = median(intervalsOf(imu));
  const auto density = [&](const Vector3 ImuSample::* channel, const Vector3& axis) {
    std::vector<double> bends;
    for (std::size_t i = 2; i < imu.size(); ++i)
      bends.push_back(axis.dot(imu[i].*channel - 2 * (imu[i - 1].*channel) + imu[i - 2].*channel));
    // A second difference has six times a sample's variance.
    return robustSigma(std::move(bends)) * std::sqrt(interval / 6);
  };
  const Vector3 up = imu[imu.size() / 2].specific_force.normalized();
  noise.gyro_density = std::max(noise.gyro_density, density(&ImuSample::angular_velocity, up));
  noise.accel_density = std::max(noise.accel_density, density(&ImuSample::specific_force, up));
}

std::vector<OdometrySample> cleanOdometry(const std::vector<const OdometrySample*>& samples) {
  std::vector<OdometrySample> clean;
  for (const OdometrySample* sample : samples) {
    const Pose& pose = sample->odometry_from_sensor;
    if (pose.isValid() && pose.translation.norm() < kFarthestOdometry)
      clean.emplace_back(*sample).odometry_from_sensor.rotation.normalize();
  }
  return clean;
}

}  // namespace plumbline
