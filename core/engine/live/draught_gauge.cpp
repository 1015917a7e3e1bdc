#include <algorithm>

#include "core/engine/live/live_geometry.h"
#include "core/engine/live/live_tracker.h"
#include "core/foundation/base/error.h"
#include "core/foundation/base/statistics.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

constexpr Duration kShortestRest = 10s;
constexpr Duration kGaugeInterval = 5s;
/// Longer would be surer, but slower to show that the doors have been closed.
constexpr Duration kRememberedRest = 25s;
constexpr Duration kBreakInRest = 1s;
/// A hand winch has moved if the floor's range changes by this much, and this share of itself.
constexpr double kRestTravel = 0.1;
constexpr double kRestTravelShare = 0.005;

bool staysAtOneHeight(const std::vector<Reading>& ranges) {
  std::vector<double> early;
  std::vector<double> late;
  for (std::size_t i = 0; i < ranges.size() / 4; ++i) {
    early.push_back(ranges[i].value);
    late.push_back(ranges[ranges.size() - 1 - i].value);
  }
  return std::abs(median(early) - median(late)) < kRestTravel + kRestTravelShare * median(early);
}

class DraughtGauge : public LiveTracker {
 public:
  explicit DraughtGauge(const RigProfile& rig) { log_.rig = liveGeometryOf(rig); }

  bool add(const Measurement& measurement, std::size_t /*lidar*/) override {
    const auto* imu = std::get_if<ImuSample>(&measurement);
    if (imu == nullptr) {
      keep(measurement);
      return false;
    }
    if (log_.imu.empty() || imu->time - log_.imu.back().time > kBreakInRest) {
      forgetBefore(imu->time);
      due_ = imu->time + kShortestRest;
    }
    log_.imu.push_back(*imu);
    log_.imu.back().specific_force = log_.rig.imu_correction.forceFrom(imu->specific_force);
    if (imu->time < due_) return false;
    due_ += kGaugeInterval;
    forgetBefore(imu->time - kRememberedRest);
    draw().time = imu->time;
    draw().draught = gauge();
    return true;
  }

 private:
  void keep(const Measurement& measurement) {
    // With no IMU, nothing would ever be forgotten.
    if (log_.imu.empty() || timeOf(measurement) - log_.imu.back().time > kBreakInRest) return;
    if (const auto* scan = std::get_if<LaserScan>(&measurement)) {
      log_.sweeps.push_back(makeSweep(*scan, kUsualShaftTurn, log_.rig.lidar_correction));
    } else if (const auto* sample = std::get_if<RangeSample>(&measurement)) {
      if (const std::optional<double> range = usableRange(*sample))
        log_.ranges.push_back({sample->time, *range});
    }
  }

  void forgetBefore(Time time) {
    std::erase_if(log_.imu, [&](const ImuSample& sample) { return sample.time < time; });
    std::erase_if(log_.sweeps, [&](const Sweep& sweep) { return sweep.start < time; });
    std::erase_if(log_.ranges, [&](const Reading& range) { return range.time < time; });
  }

  [[nodiscard]] std::optional<RestDraught> gauge() const try {
    if (!staysAtOneHeight(log_.ranges)) return std::nullopt;
    return estimateRestDraught(restFixesOf(log_));
  } catch (const Error&) {
    // Without four walls in sight, the rest cannot tell.
    return std::nullopt;
  }

  SensorLog log_;
  Time due_;
};

}  // namespace

std::unique_ptr<LiveTracker> makeDraughtGauge(const RigProfile& rig) {
  return std::make_unique<DraughtGauge>(rig);
}

}  // namespace plumbline
