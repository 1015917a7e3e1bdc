#pragma once

#include <deque>
#include <functional>
#include <optional>

#include "core/estimation/inertial/error_state_filter.h"
#include "core/estimation/registration/scan_matcher.h"
#include "core/foundation/base/progress.h"
#include "core/foundation/geometry/trajectory.h"
#include "core/foundation/sensors/sensor_log.h"

namespace plumbline {

/// A sweep with fewer returns shows too little of the walls.
constexpr std::size_t kFewestSweepBeams = 60;

/// The world frame has z up and starts at the rig. In plan it follows the walls, so it is not plumb.
struct OnlineState {
  Time time;
  Pose world_from_base;
  Vector3 imu_velocity = Vector3::Zero();
  double heading = 0;       ///< turning about the vertical since the start
  double gyro_heading = 0;  ///< the same from the raw gyro alone: smooth, but it drifts
  double gyro_drift = 0;    ///< the estimated rate of that drift
  double height_shift = 0;  ///< sum of the jumps made on finding the pit floor
  bool floor_found = false;
  std::optional<double> upward_acceleration;  ///< raw, bias included; nothing while the IMU is silent
};

/// What a scan match says of the state's error: one observation for each direction that it fixes. `lever`
/// leads from the IMU to the lidar.
std::vector<ErrorStateFilter::Observation> observationsOf(const ScanMatch& match, const Vector3& lever);

struct OnlineCounts {
  std::size_t sweeps_matched = 0;
  std::size_t sweeps_unmatched = 0;
  std::size_t ranges_gated = 0;
};

/// The causal estimate: an error-state Kalman filter on the IMU, corrected by scan matching and the height
/// sensors, each through a gate. Give it measurements in order of time, a sweep at its end.
class OnlineEstimator {
 public:
  using Listener = std::function<void(const OnlineState&)>;

  /// `listener` hears of every step.
  OnlineEstimator(RigGeometry rig, BeamOrder order, Listener listener);

  void addImu(const ImuSample& sample);
  void addSweep(const Sweep& sweep);
  void addRange(const Reading& range);
  void addCable(const Reading& paid_out);
  void addOdometry(const OdometrySample& sample);

  [[nodiscard]] const OnlineCounts& counts() const { return counts_; }

 private:
  using Filter = ErrorStateFilter;

  /// How long a sensor's measurements have been refused without a break.
  struct Refusals {
    std::optional<Time> since;
    Duration note(bool accepted, Time now);
  };

  /// The filter, coasted up to `time` if the IMU has fallen silent. Null before the first IMU sample.
  Filter* filterAt(Time time);
  void finishStep(Filter& filter, Time time, const Vector3& turn, std::optional<double> upward_acceleration);
  void correctTilt(Filter& filter, const ImuSample& sample);
  void correctByMatch(Filter& filter, const Sweep& sweep);
  void holdNearLastMatch(Filter& filter);
  [[nodiscard]] std::vector<Vector2> levelledPlan(const Filter& filter, const Sweep& sweep) const;
  [[nodiscard]] Pose worldFromBase(const Filter& filter) const;
  [[nodiscard]] double heightAt(const Filter& filter, Time time) const;

  RigGeometry rig_;
  BeamOrder order_;
  Listener listener_;
  std::optional<Filter> filter_;
  OnlineState state_;
  OnlineCounts counts_;

  ImuSample last_imu_;
  Time last_tilt_correction_;
  std::deque<TimedPose> recent_turning_;  ///< attitude by the gyro alone, for undoing a sweep's skew
  std::deque<Sweep> waiting_sweeps_;      ///< until the IMU has passed their end

  std::optional<ScanMatcher> matcher_;
  TimedPose last_match_;
  Refusals match_refusals_;
  Refusals overlap_refusals_;

  std::vector<double> floor_offsets_;
  Refusals range_refusals_;
  bool cable_anchored_ = false;
  Refusals cable_refusals_;
  std::optional<OdometrySample> last_odometry_;
};

struct OnlineRun {
  std::vector<OnlineState> states;  ///< all heights refer to the floor as it was last found
  OnlineCounts counts;
};

/// Replays a log through an OnlineEstimator.
OnlineRun estimateOnline(const SensorLog& log, BeamOrder order, const Progress& progress = {});

}  // namespace plumbline
