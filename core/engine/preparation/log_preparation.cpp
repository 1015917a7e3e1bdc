#include "core/engine/preparation/log_preparation.h"

#include <algorithm>

#include "core/engine/preparation/stream_cleaning.h"
#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"

namespace plumbline {

using namespace std::chrono_literals;

SensorLog prepareLog(const ChosenStreams& streams, const RigProfile& profile, const RigGeometry& rig,
                     Warnings& warnings, const Progress& progress) {
  // A lidar that sees less of the circle has a blind sector worth a warning.
  constexpr double kNearlyAllRound = 330 * kDegree;
  // More cable than this is a damaged reading.
  constexpr double kLongestCable = 1e6;
  const auto stream_of = [&](StreamKind kind) { return streams.contains(kind) ? streams.at(kind) : nullptr; };
  SensorLog log;
  log.rig = rig;
  const auto scans = mainRunOf(inOrder<LaserScan>(stream_of(StreamKind::kLidar)), warnings);
  const TimeSpan span{scans.front()->time - 2s, scans.back()->time + 2s};

  warnOfSilences(StreamKind::kLidar, intervalsOf(scans), warnings);
  if (const double view = std::abs(scans.front()->angle_max - scans.front()->angle_min);
      view < kNearlyAllRound) {
    warnings.push_back(
        Text::tr("The lidar sees only %1° of the circle. A door or a bulge in its blind sector is missed.")
            .arg(view / kDegree, 0));
  }
  log.sweeps = sweepsOf(scans, rig.lidar_correction);
  progress.report(0.8);

  const auto imu = inOrder<ImuSample>(stream_of(StreamKind::kImu), span);
  log.imu = cleanImu(imu, rig.imu_correction);
  raiseToMeasuredNoise(log.imu, log.rig.imu_noise);
  warnOfSilences(StreamKind::kImu, intervalsOf(imu), warnings);

  const auto ranges = inOrder<RangeSample>(stream_of(StreamKind::kRangefinder), span);
  warnOfSilences(StreamKind::kRangefinder, intervalsOf(ranges), warnings);
  for (const RangeSample* sample : ranges) {
    if (const std::optional<double> range = usableRange(*sample))
      log.ranges.push_back({sample->time, *range});
  }
  for (const JointSample* sample : inOrder<JointSample>(stream_of(StreamKind::kEncoder), span)) {
    const Joint* hoist = findHoistJoint(*sample, profile);
    if (hoist != nullptr && std::abs(hoist->position) < kLongestCable)
      log.cable_paid_out.push_back({sample->time, hoist->position});
  }
  if (streams.contains(StreamKind::kEncoder) && log.cable_paid_out.empty()) {
    warnings.push_back(Text::tr("No joint of %1 could be taken for the hoist. Name it in the rig profile.")
                           .arg(streams.at(StreamKind::kEncoder)->info.name));
  }
  log.odometry = cleanOdometry(inOrder<OdometrySample>(stream_of(StreamKind::kOdometry), span));
  if (log.ranges.empty() && log.cable_paid_out.empty() && log.odometry.empty()) {
    throw Error(Text::tr("no height sensor has a usable reading at the time of the scans"));
  }
  return log;
}

}  // namespace plumbline
