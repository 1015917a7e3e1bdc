#include "core/shaft/path/online_estimator.h"

#include <Eigen/Eigenvalues>
#include <algorithm>
#include <utility>

#include "core/foundation/base/statistics.h"
#include "core/foundation/base/units.h"
#include "core/foundation/sensors/sweep_placement.h"
#include "core/shaft/path/aiding.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;
using Observation = ErrorStateFilter::Observation;

struct OnlineOptions {
  double gate_sigmas = 4.5;

  Duration imu_silence = 150ms;  ///< after which the filter coasts
  Duration coast_step = 50ms;
  Duration remembered_turning = 600ms;
  double reported_tilt_agreement = 8 * kDegree;  ///< with the accelerometer
  double reported_tilt_sigma = 1 * kDegree;
  Duration reported_tilt_interval = 100ms;

  std::size_t points_per_match = 160;
  double wall_sigma_m = 0.003;  ///< walls differ from level to level, however many points agree on them
  double least_information_share = 0.02;  ///< of a direction that a match fixes, over the best one's
  double least_overlap = 0.3;
  double fitting_overlap = 0.5;
  Duration matches_overrule_after = 250ms;
  Duration renew_reference_after = 500ms;
  Duration hold_after = 1s;
  double hold_sigma_m = 1;

  std::size_t floor_readings = 7;
  Duration long_ranges_overrule_after = 1s;
  Duration short_ranges_overrule_after = 10s;  ///< these may be a ledge in the beam for a while
  double lost_floor_velocity_sigma = 0.1;

  double cable_sigma_m = 0.01;
  Duration cable_overrules_after = 500ms;
  double odometry_acceleration_sigma = 0.3;
  double odometry_gate_sigmas = 3;
};
constexpr OnlineOptions kOnline;
constexpr double kNoGate = 1e9;

Observation observe(int index, double residual, double sigma) {
  Observation observation{residual, sigma};
  observation.jacobian[index] = 1;
  return observation;
}

std::vector<Vector2> thinned(const std::vector<Vector2>& points) {
  std::vector<Vector2> few;
  const std::size_t stride = std::max<std::size_t>(1, points.size() / kOnline.points_per_match);
  for (std::size_t i = 0; i < points.size(); i += stride) few.push_back(points[i]);
  return few;
}

/// The direction of up in the IMU's frame by its own filter, unless that contradicts its accelerometer.
std::optional<Vector3> reportedUp(const ImuSample& sample) {
  if (!sample.world_from_imu) return std::nullopt;
  const Vector3 up = sample.world_from_imu->conjugate() * Vector3::UnitZ();
  const bool agrees = up.dot(sample.specific_force.normalized()) > std::cos(kOnline.reported_tilt_agreement);
  return agrees ? std::optional(up) : std::nullopt;
}

}  // namespace

std::vector<Observation> observationsOf(const ScanMatch& match, const Vector3& lever) {
  Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> principal;
  principal.computeDirect(match.information);
  std::vector<Observation> observations;
  for (int i = 0; i < 3; ++i) {
    const double information = principal.eigenvalues()[i];
    if (information < kOnline.least_information_share * principal.eigenvalues()[2]) continue;
    const Vector3 axis = principal.eigenvectors().col(i);
    const Vector3 sideways(axis.x(), axis.y(), 0);
    Observation& observation =
        observations.emplace_back(axis.head<2>().dot(match.shift) + axis.z() * match.turn,
                                  std::sqrt(1 / information + square(kOnline.wall_sigma_m)));
    observation.jacobian.segment<3>(ErrorStateFilter::kPosition) = sideways;
    observation.jacobian.segment<3>(ErrorStateFilter::kAttitude) =
        lever.cross(sideways) + Vector3(0, 0, axis.z());
  }
  return observations;
}

Duration OnlineEstimator::Refusals::note(bool accepted, Time now) {
  since = accepted ? std::nullopt : std::optional(since.value_or(now));
  return now - since.value_or(now);
}

OnlineEstimator::OnlineEstimator(RigGeometry rig, BeamOrder order, Listener listener)
    : rig_(std::move(rig)), order_(order), listener_(std::move(listener)) {}

void OnlineEstimator::addImu(const ImuSample& sample) {
  if (!filter_) {
    filter_.emplace(levelling(reportedUp(sample).value_or(sample.specific_force)), rig_.imu_noise);
    state_.time = sample.time;
    last_imu_ = sample;
  } else if (sample.time <= state_.time) {
    return;
  }
  Filter& filter = *filterAt(sample.time);
  const ImuSample& previous = last_imu_.time == state_.time ? last_imu_ : sample;
  const Vector3 rate = (previous.angular_velocity + sample.angular_velocity) / 2;
  const double seconds = toSeconds(sample.time - state_.time);
  filter.propagate(rate, (previous.specific_force + sample.specific_force) / 2, seconds);
  last_imu_ = sample;
  correctTilt(filter, sample);

  const Rotation& world_from_imu = filter.state().world_from_imu.rotation;
  finishStep(filter, sample.time, rate * seconds, (world_from_imu * sample.specific_force).z() - kGravity);
}

OnlineEstimator::Filter* OnlineEstimator::filterAt(Time time) {
  if (!filter_) return nullptr;
  while (time - last_imu_.time > kOnline.imu_silence && time - state_.time > kOnline.coast_step) {
    filter_->coast(toSeconds(kOnline.coast_step));
    finishStep(*filter_, state_.time + kOnline.coast_step,
               filter_->state().gyro_bias * toSeconds(kOnline.coast_step), std::nullopt);
  }
  return &*filter_;
}

void OnlineEstimator::finishStep(Filter& filter, Time time, const Vector3& turn,
                                 std::optional<double> upward_acceleration) {
  const Filter::State& estimate = filter.state();
  const Vector3 unbiased_turn = turn - estimate.gyro_bias * toSeconds(time - state_.time);
  const Rotation before =
      recent_turning_.empty() ? Rotation::Identity() : recent_turning_.back().pose.rotation;
  recent_turning_.push_back({time, {(before * rotationFromVector(unbiased_turn)).normalized()}});
  while (time - recent_turning_.front().time > kOnline.remembered_turning) recent_turning_.pop_front();
  state_.time = time;

  for (; !waiting_sweeps_.empty() && waiting_sweeps_.front().end() <= time; waiting_sweeps_.pop_front()) {
    correctByMatch(filter, waiting_sweeps_.front());
  }
  holdNearLastMatch(filter);

  state_.world_from_base = worldFromBase(filter);
  state_.imu_velocity = estimate.velocity;
  state_.heading = estimate.heading;
  state_.gyro_heading += (estimate.world_from_imu.rotation * turn).z();
  state_.gyro_drift = (estimate.world_from_imu.rotation * estimate.gyro_bias).z();
  state_.upward_acceleration = upward_acceleration;
  listener_(state_);
}

/// Only the tilt of a reported orientation is used: a shaft's steel spoils its heading. Its error wanders
/// slowly, so it is taken seldom and weakly.
void OnlineEstimator::correctTilt(Filter& filter, const ImuSample& sample) {
  const std::optional<Vector3> reported = reportedUp(sample);
  if (!reported || sample.time - last_tilt_correction_ < kOnline.reported_tilt_interval) return;
  last_tilt_correction_ = sample.time;
  const Vector3 up = filter.state().world_from_imu.rotation * *reported;
  constexpr double kSigma = kOnline.reported_tilt_sigma;
  filter.correct(
      std::array{observe(Filter::kAttitude, up.y(), kSigma), observe(Filter::kAttitude + 1, -up.x(), kSigma)},
      kOnline.gate_sigmas);
}

void OnlineEstimator::addSweep(const Sweep& sweep) {
  if (filterAt(sweep.end()) == nullptr || sweep.beams.size() < kFewestSweepBeams) {
    ++counts_.sweeps_unmatched;
    return;
  }
  waiting_sweeps_.push_back(sweep);
}

/// The sweep in plan as the lidar would see it now, in world axes.
std::vector<Vector2> OnlineEstimator::levelledPlan(const Filter& filter, const Sweep& sweep) const {
  const Filter::State& estimate = filter.state();
  const Pose imu_from_lidar = rig_.base_from_imu.inverse() * rig_.base_from_lidar;
  const Rotation world_from_gyro =
      estimate.world_from_imu.rotation * recent_turning_.back().pose.rotation.conjugate();
  Trajectory recent;
  for (const auto& [time, gyro_from_imu] : recent_turning_) {
    if (time < sweep.start - kOnline.coast_step) continue;
    const Pose moved{world_from_gyro * gyro_from_imu.rotation,
                     estimate.velocity * toSeconds(time - state_.time)};
    recent.push_back({time, moved * imu_from_lidar});
  }
  return planOf(placeSweep(sweep, order_, recent), recent.back().pose.translation);
}

void OnlineEstimator::correctByMatch(Filter& filter, const Sweep& sweep) {
  const auto lidar = [&] { return worldFromBase(filter) * rig_.base_from_lidar.translation; };
  const std::optional<ScanMatch> match =
      matcher_ ? matcher_->match(thinned(levelledPlan(filter, sweep)), lidar().head<2>()) : std::nullopt;

  bool accepted = false;
  if (match && match->overlap > kOnline.least_overlap) {
    const auto observations = observationsOf(*match, lidar() - filter.state().world_from_imu.translation);
    accepted = filter.correct(observations, kOnline.gate_sigmas);
    // Several good matches in a row that the filter refuses mean that it is the filter that is wrong.
    if (match_refusals_.note(accepted, state_.time) > kOnline.matches_overrule_after) {
      filter.inflate(Filter::kPosition, 2, match->shift.norm());
      filter.inflate(Filter::kVelocity, 2, match->shift.norm());
      filter.inflate(Filter::kAttitude + 2, 1, match->turn);
      accepted = filter.correct(observations, kNoGate);
    }
  }
  if (accepted) {
    ++counts_.sweeps_matched;
  } else {
    ++counts_.sweeps_unmatched;
  }

  // A shaft looks alike at every level, so one reference serves for as long as it fits, and nothing drifts.
  const bool fits = match && match->overlap > kOnline.fitting_overlap;
  const bool renew = !matcher_ || overlap_refusals_.note(fits, state_.time) > kOnline.renew_reference_after;
  if (renew) {
    std::vector<Vector2> reference = levelledPlan(filter, sweep);
    for (Vector2& point : reference) point += lidar().head<2>();
    matcher_.emplace(reference);
    overlap_refusals_ = {};
  }
  if (accepted || renew) last_match_ = {state_.time, filter.state().world_from_imu};
}

/// With no lidar the IMU alone would drift through the walls, but the rig cannot leave the shaft.
void OnlineEstimator::holdNearLastMatch(Filter& filter) {
  if (state_.time - last_match_.time < kOnline.hold_after) return;
  const Vector3 away = last_match_.pose.translation - filter.state().world_from_imu.translation;
  constexpr double kSigma = kOnline.hold_sigma_m;
  filter.correct(std::array{observe(Filter::kPosition, away.x(), kSigma),
                            observe(Filter::kPosition + 1, away.y(), kSigma)},
                 kNoGate);
}

void OnlineEstimator::addRange(const Reading& range) {
  Filter* filter = filterAt(range.time);
  if (filter == nullptr) return;
  const std::optional<double> height = imuHeightFromRange(range.value, worldFromBase(*filter).rotation, rig_);
  if (!height) return;
  const double residual = *height - heightAt(*filter, range.time);
  const double sigma = rig_.rangefinder_noise.ofRange(range.value);

  if (state_.floor_found) {
    const bool accepted =
        filter->correct(std::array{observe(Filter::kPosition + 2, residual, sigma)}, kOnline.gate_sigmas);
    if (!accepted) ++counts_.ranges_gated;
    const Duration patience =
        residual > 0 ? kOnline.long_ranges_overrule_after : kOnline.short_ranges_overrule_after;
    if (range_refusals_.note(accepted, range.time) < patience) return;
    filter->inflate(Filter::kVelocity + 2, 1, kOnline.lost_floor_velocity_sigma);
    range_refusals_ = {};
    state_.floor_found = false;
  }
  floor_offsets_.push_back(residual);
  if (floor_offsets_.size() < kOnline.floor_readings) return;
  const double shift = median(std::exchange(floor_offsets_, {}));
  filter->shiftHeight(shift, sigma);
  state_.height_shift += shift;
  state_.floor_found = true;
}

void OnlineEstimator::addCable(const Reading& paid_out) {
  Filter* filter = filterAt(paid_out.time);
  if (filter == nullptr) return;
  if (cable_anchored_) {
    const Filter::State& estimate = filter->state();
    const double height = estimate.cable_datum - estimate.cable_scale * paid_out.value;
    Observation observation =
        observe(Filter::kPosition + 2, height - heightAt(*filter, paid_out.time), kOnline.cable_sigma_m);
    observation.jacobian[Filter::kCableDatum] = -1;
    observation.jacobian[Filter::kCableScale] = paid_out.value;
    // A count that stays wrong has been reset or has slipped, and is tied on afresh.
    if (cable_refusals_.note(filter->correct(std::array{observation}, kOnline.gate_sigmas), paid_out.time) <
        kOnline.cable_overrules_after)
      return;
  }
  filter->anchorCable(paid_out.value);
  cable_anchored_ = true;
  cable_refusals_ = {};
}

void OnlineEstimator::addOdometry(const OdometrySample& sample) {
  Filter* filter = filterAt(sample.time);
  if (filter == nullptr || (last_odometry_ && sample.time - last_odometry_->time < kOdometryStep)) return;
  if (last_odometry_) {
    const double seconds = toSeconds(sample.time - last_odometry_->time);
    std::vector<Observation> observations;
    for (const Displacement& step :
         displacementsBetween(*last_odometry_, sample, worldFromBase(*filter).rotation, rig_)) {
      // The step gives the velocity half a step ago; the added noise covers the change since.
      observations.emplace_back(step.distance / seconds - step.direction.dot(filter->state().velocity),
                                step.sigma / seconds + kOnline.odometry_acceleration_sigma * seconds);
      observations.back().jacobian.segment<3>(Filter::kVelocity) = step.direction;
    }
    filter->correct(observations, kOnline.odometry_gate_sigmas);
  }
  last_odometry_ = sample;
}

Pose OnlineEstimator::worldFromBase(const Filter& filter) const {
  return filter.state().world_from_imu * rig_.base_from_imu.inverse();
}

double OnlineEstimator::heightAt(const Filter& filter, Time time) const {
  return filter.state().world_from_imu.translation.z() +
         filter.state().velocity.z() * toSeconds(time - state_.time);
}

}  // namespace plumbline
