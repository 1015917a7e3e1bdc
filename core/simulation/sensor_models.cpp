#include "core/simulation/sensor_models.h"

#include <limits>
#include <utility>

#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

constexpr float kNearestScanRange = 0.15F;
constexpr float kFarthestScanRange = 8;
constexpr float kInfinity = std::numeric_limits<float>::infinity();

double biasOf(const LidarFlaws& flaws, double range, double incidence_cosine) {
  if (!std::isfinite(range)) return 0;
  const double tooth = flaws.teeth_per_inverse_metre / range;
  return flaws.offset + flaws.scale * range + flaws.at_45_degrees * 2 * (1 - square(incidence_cosine)) +
         square(range) * (flaws.per_square_metre + flaws.tooth_at_1_m * (tooth - std::floor(tooth) - 0.5));
}

}  // namespace

LaserScan LidarModel::scan(const ShaftWorld& world, const Trajectory& world_from_lidar, Time start) {
  const double step = 2 * kPi / beams_;
  LaserScan scan{.time = start + fromSeconds(random_.normal(0.001)),
                 .angle_min = static_cast<float>(-kPi),
                 .angle_max = static_cast<float>(kPi - step),
                 .angle_increment = static_cast<float>(step),
                 .time_increment_s = static_cast<float>(toSeconds(kTurn) / beams_),
                 .scan_time_s = static_cast<float>(toSeconds(kTurn)),
                 .range_min = kNearestScanRange,
                 .range_max = kFarthestScanRange,
                 .ranges = {},
                 .intensities = {}};
  for (int beam = 0; beam < beams_; ++beam) {
    const Pose pose =
        poseAt(world_from_lidar, start + kTurn * (reversed_ ? beams_ - 1 - beam : beam) / beams_);
    scan.ranges.push_back(measure(world, pose, -kPi + beam * step));
  }
  return scan;
}

float LidarModel::measure(const ShaftWorld& world, const Pose& world_from_lidar, double angle) {
  angle -= flaws_.encoder_eccentricity * std::sin(angle + flaws_.encoder_phase);
  const Vector3 direction = world_from_lidar.rotation * Vector3(std::cos(angle), std::sin(angle), 0);
  const bool slanted = std::abs((world_from_lidar.rotation * Vector3::UnitZ()).z()) < 0.9;
  double distance = 0;
  if (slanted) {
    distance = world.castAnyWay(world_from_lidar.translation, direction);
  } else {
    const Sighting seen = world.look(world_from_lidar.translation, direction);
    distance = seen.distance + biasOf(flaws_, seen.distance, std::abs(direction[normalAxis(seen.wall)]));
  }
  const double previous = std::exchange(last_distance_, distance);
  double range = distance;
  if (previous > 0 && std::abs(distance - previous) > 0.08 && random_.chance(0.6))
    range = random_.uniform(previous, distance);
  range += random_.normal(0.0018 + 0.001 * square(range));
  if (random_.chance(0.003)) range = random_.uniform(kNearestScanRange, 5);
  const bool lost = random_.chance(0.025) || !(range < kFarthestScanRange);
  return lost ? kInfinity : static_cast<float>(std::round(range * 4000) / 4000);
}

ImuModel::ImuModel(const SensorSpec& spec, std::uint64_t seed)
    : reports_orientation_(spec.imu_orientation),
      random_(seed),
      gyro_bias_(noise(0.003)),
      accel_bias_(noise(0.02)),
      tilt_error_{Wander(0.2 * kDegree, 30, random_), Wander(0.2 * kDegree, 30, random_)},
      heading_error_(random_.uniform(-kPi, kPi)) {}

ImuSample ImuModel::sample(const TimedPose& before, const TimedPose& now, const TimedPose& after,
                           double period_s) {
  const double step = toSeconds(after.time - now.time);
  const double root = std::sqrt(period_s);
  gyro_bias_ += noise(8e-6 * root);
  accel_bias_ += noise(8e-5 * root);
  heading_error_ += 0.02 * kDegree * period_s + random_.normal(0.1 * kDegree * root);

  const Vector3 rate =
      vectorFromRotation(before.pose.rotation.conjugate() * after.pose.rotation) / (2 * step);
  const Vector3 acceleration =
      (after.pose.translation - 2 * now.pose.translation + before.pose.translation) / square(step);
  const Vector3 force = now.pose.rotation.conjugate() * (acceleration + kGravity * Vector3::UnitZ());
  ImuSample sample{now.time + fromSeconds(random_.normal(2e-4)), std::nullopt,
                   rate + gyro_bias_ + noise(1.2e-4 / root), force + accel_bias_ + noise(1.2e-3 / root)};
  const Vector3 tilt{tilt_error_[0].step(period_s, random_), tilt_error_[1].step(period_s, random_), 0};
  if (reports_orientation_)
    sample.world_from_imu = aboutVertical(heading_error_) * rotationFromVector(tilt) * now.pose.rotation;
  return sample;
}

RangeSample measureRange(const TimedPose& world_from_rangefinder, const SensorSpec& spec, Random& random) {
  const double reach = spec.range_reach;
  const RangefinderFlaws& flaws = spec.rangefinder_flaws;
  const Pose& pose = world_from_rangefinder.pose;
  const double distance = (flaws.plinth - pose.translation.z()) / (pose.rotation * Vector3::UnitX()).z();
  // The data sheet's accuracy (4 cm, and 1.5 % beyond 14 m) is taken as two standard deviations.
  double range = distance + random.normal(distance < 14 ? 0.02 : 0.0075 * distance);
  range += flaws.offset + flaws.far_share * std::max(0.0, distance - flaws.far_from);
  if (random.chance(0.01)) range *= random.uniform(0.1, 0.9);
  RangeSample sample{world_from_rangefinder.time, static_cast<float>(std::round(range * 1000) / 1000), 0.5F,
                     60};
  if (range < sample.range_min) sample.range = -kInfinity;
  // The vendor's ROS driver overflows at 32.768 m, and then reports "too close".
  if (range >= reach) sample.range = reach < sample.range_max ? -kInfinity : kInfinity;
  return sample;
}

}  // namespace plumbline
