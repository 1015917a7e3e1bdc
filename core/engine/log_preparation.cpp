#include "core/engine/log_preparation.h"

#include <algorithm>

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/base/units.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

constexpr Duration kLongestPause = 20min;
constexpr Duration kLongestRecording = 12h;

struct Span {
  Time first = Time::min();
  Time last = Time::max();
};

/// A stream's samples within `span`, in order of time, with one for each stamp.
template <class Sample>
std::vector<const Sample*> inOrder(const ChosenStreams& streams, StreamKind kind, const Span& span) {
  std::vector<const Sample*> samples;
  if (!streams.contains(kind)) return samples;
  for (const Measurement& measurement : streams.at(kind)->measurements) {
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

template <class Sample>
std::vector<double> intervalsOf(const std::vector<const Sample*>& samples) {
  std::vector<double> intervals;
  for (std::size_t i = 1; i < samples.size(); ++i)
    intervals.push_back(toSeconds(samples[i]->time - samples[i - 1]->time));
  return intervals;
}

void warnOfSilences(StreamKind kind, std::vector<double> intervals, Warnings& warnings) {
  const double usual = median(intervals);
  std::erase_if(intervals, [&](double interval) { return interval < std::max(0.5, 5 * usual); });
  if (intervals.empty()) return;
  warnings.push_back(Text::tr("The %1 has gaps: %2 in all, the longest %3 s.")
                         .arg(labelOf(kind))
                         .arg(intervals.size())
                         .arg(std::ranges::max(intervals), 1));
}

/// The longest run of scans with no absurd jump of the clock.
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

bool isSpike(const ImuSample& before, const ImuSample& sample, const ImuSample& after) {
  const auto stands_out = [](const Vector3& a, const Vector3& value, const Vector3& b, double limit) {
    return (value - a).norm() > limit && (value - b).norm() > limit && (a - b).norm() < limit / 2;
  };
  return stands_out(before.specific_force, sample.specific_force, after.specific_force, 3) ||
         stands_out(before.angular_velocity, sample.angular_velocity, after.angular_velocity, 0.5);
}

std::vector<ImuSample> cleanImu(std::vector<const ImuSample*> samples, const ImuCorrection& correction) {
  std::erase_if(samples, [](const ImuSample* sample) {
    const double force = sample->specific_force.norm();
    return !(force > 0 && force < 2e4 && sample->angular_velocity.norm() < 100);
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
  if (clean.size() < 20)
    throw Error(
        Text::tr("the IMU has no usable samples at the time of the scans. Are both stamped by one clock?"));
  if (const double force = median(forces); std::abs(force - kGravity) > 1.5) {
    throw Error(Text::tr("the IMU reads %1 where gravity is 9.8. It must report m/s², with gravity included")
                    .arg(force, 2));
  }
  // Some drivers leave the identity where they mean "no orientation".
  if (!orientation_changes) {
    for (ImuSample& sample : clean) sample.world_from_imu.reset();
  }
  return clean;
}

/// An IMU that is noisier than its profile says is weighted by what it shows.
void raiseToMeasuredNoise(const std::vector<ImuSample>& imu, double interval, SensorNoise& noise) {
  const auto density = [&](const Vector3 ImuSample::* channel, const Vector3& axis) {
    std::vector<double> bends;
    for (std::size_t i = 2; i < imu.size(); ++i)
      bends.push_back(axis.dot(imu[i].*channel - 2 * (imu[i - 1].*channel) + imu[i - 2].*channel));
    return robustSigma(std::move(bends)) * std::sqrt(interval / 6);
  };
  const Vector3 up = imu[imu.size() / 2].specific_force.normalized();
  noise.gyro_density = std::max(noise.gyro_density, density(&ImuSample::angular_velocity, up));
  noise.accel_density = std::max(noise.accel_density, density(&ImuSample::specific_force, up));
}

}  // namespace

SensorLog prepareLog(const ChosenStreams& streams, const RigProfile& profile, const RigGeometry& rig,
                     Warnings& warnings, const Progress& progress) {
  SensorLog log;
  log.rig = rig;
  const auto scans = mainRunOf(inOrder<LaserScan>(streams, StreamKind::kLidar, {}), warnings);
  const Span span{scans.front()->time - 2s, scans.back()->time + 2s};
  const Duration turn_period = fromSeconds(median(intervalsOf(scans)));
  warnOfSilences(StreamKind::kLidar, intervalsOf(scans), warnings);
  if (const double view = std::abs(scans.front()->angle_max - scans.front()->angle_min);
      view < 330 * kDegree) {
    warnings.push_back(
        Text::tr("The lidar sees only %1° of the circle. A door or a bulge in its blind sector is missed.")
            .arg(view / kDegree, 0));
  }
  log.sweeps.resize(scans.size());
  inTwoHalves(scans.size(), [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i)
      log.sweeps[i] = makeSweep(*scans[i], turn_period, rig.lidar_correction);
  });
  progress.report(0.8);

  const auto imu = inOrder<ImuSample>(streams, StreamKind::kImu, span);
  log.imu = cleanImu(imu, rig.imu_correction);
  raiseToMeasuredNoise(log.imu, median(intervalsOf(imu)), log.rig.imu_noise);
  warnOfSilences(StreamKind::kImu, intervalsOf(imu), warnings);

  const auto ranges = inOrder<RangeSample>(streams, StreamKind::kRangefinder, span);
  warnOfSilences(StreamKind::kRangefinder, intervalsOf(ranges), warnings);
  for (const RangeSample* sample : ranges) {
    if (const std::optional<double> range = usableRange(*sample))
      log.ranges.push_back({sample->time, *range});
  }
  for (const JointSample* sample : inOrder<JointSample>(streams, StreamKind::kEncoder, span)) {
    const Joint* hoist = findHoistJoint(*sample, profile);
    if (hoist != nullptr && std::abs(hoist->position) < 1e6)
      log.cable_paid_out.push_back({sample->time, hoist->position});
  }
  if (streams.contains(StreamKind::kEncoder) && log.cable_paid_out.empty()) {
    warnings.push_back(Text::tr("No joint of %1 could be taken for the hoist. Name it in the rig profile.")
                           .arg(streams.at(StreamKind::kEncoder)->info.name));
  }
  for (const OdometrySample* sample : inOrder<OdometrySample>(streams, StreamKind::kOdometry, span)) {
    const Pose& pose = sample->odometry_from_sensor;
    if (pose.isValid() && pose.translation.norm() < 1e8)
      log.odometry.emplace_back(*sample).odometry_from_sensor.rotation.normalize();
  }
  if (log.ranges.empty() && log.cable_paid_out.empty() && log.odometry.empty()) {
    throw Error(Text::tr("no height sensor has a usable reading at the time of the scans"));
  }
  return log;
}

}  // namespace plumbline
