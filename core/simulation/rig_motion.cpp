#include "core/simulation/rig_motion.h"

#include <algorithm>
#include <cmath>

#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

constexpr double kGustSeconds = 2.5;
constexpr double kRockRate = 2 * kPi * 0.9;
constexpr double kCarRate = 2 * kPi * 2.3;
constexpr double kCrankRate = 2 * kPi * 1.1;
constexpr double kTopAcceleration = 0.35;

}  // namespace

RigMotion::RigMotion(const MotionSpec& spec, std::uint64_t seed)
    : spec_(spec),
      random_(seed),
      lift_{spec.start_height},
      gust_{Wander(1, kGustSeconds, random_), Wander(1, kGustSeconds, random_)},
      rest_place_{random_.uniform(-0.1, 0.1), random_.uniform(-0.1, 0.1)},
      rest_heading_(random_.uniform(-kPi, kPi)),
      rest_tilt_{random_.normal(0.4 * kDegree), random_.normal(0.4 * kDegree), 0},
      centre_to_base_{0.15, random_.normal(0.008), random_.normal(0.008)} {
  if (spec.mount == Mount::kCar) return;
  const double direction = random_.uniform(-kPi, kPi);
  const double sideways_speed = random_.uniform(-0.5, 0.5) * spec.swing * std::sqrt(kGravity / cableLength());
  sway_[0] = {spec.swing * std::cos(direction), -sideways_speed * std::sin(direction)};
  sway_[1] = {spec.swing * std::sin(direction), sideways_speed * std::cos(direction)};
  spin_.position = spec.spin;
  for (const int axis : {0, 1})
    sway_.at(axis).position += spec.steady_draught.at(axis) * cableLength() / kGravity;
}

void RigMotion::step(double seconds, double upward_speed) {
  double wanted = std::clamp((upward_speed - lift_.velocity) / 0.3, -kTopAcceleration, kTopAcceleration);
  wanted += spec_.cranking * upward_speed * kCrankRate * std::cos(kCrankRate * elapsed_);
  lift_acceleration_ += (wanted - lift_acceleration_) * seconds / 0.08;
  lift_.step(seconds, 0, 0, lift_acceleration_);

  // The cable swings as a rod would, with its weight at half its length and its inertia at a third.
  const double cable = spec_.cable_weight * cableLength();
  const double quickening = (1 + cable / 2) / (1 + cable / 3);
  const auto white = [&](double density) { return random_.normal(density / std::sqrt(seconds)); };
  for (const int axis : {0, 1}) {
    const double gust = gust_.at(axis).step(seconds, random_);
    Oscillator& sway = sway_.at(axis);
    switch (spec_.mount) {
      case Mount::kCable:
        sway.step(seconds, quickening * (kGravity + lift_acceleration_) / cableLength(), 0.015,
                  spec_.draught * gust + spec_.steady_draught.at(axis));
        break;
      case Mount::kCar:
        sway.step(seconds, square(kCarRate), 4, white(0.004 + 0.04 * std::abs(lift_.velocity)));
        break;
      case Mount::kTripod:
      case Mount::kFree:
        sway.step(seconds, 2, 2, 0.06 * gust + white(0.03));
        break;
    }
    if (spec_.mount != Mount::kCar) rock_.at(axis).step(seconds, square(kRockRate), 0.5, white(0.012));
  }
  // A longer cable is softer in torsion.
  if (spec_.mount != Mount::kCar) spin_.step(seconds, 0.3 / cableLength(), 0.005, white(0.001));

  if (spec_.knock && elapsed_ <= spec_.knock->at_s && spec_.knock->at_s < elapsed_ + seconds)
    knock(spec_.knock->speed);
  elapsed_ += seconds;
}

void RigMotion::knock(double speed) {
  sway_[0].velocity += speed;
}

Pose RigMotion::worldFromBase() const {
  Vector3 lean(rock_[0].position, rock_[1].position, 0);
  if (spec_.mount == Mount::kCable) lean += Vector3(sway_[1].position, -sway_[0].position, 0) / cableLength();
  const Rotation x_down = rotationFromVector({0, kPi / 2, 0});
  const Rotation attitude =
      rotationFromVector(lean) *
      aboutVertical(rest_heading_ + spin_.position + spec_.spin_per_metre * (spec_.start_height - height())) *
      rotationFromVector(rest_tilt_) * x_down;
  // The centre of mass is what swings; it sits so that the base is at the stated height when at rest.
  const Vector3 centre(rest_place_.x() + sway_[0].position, rest_place_.y() + sway_[1].position,
                       height() + centre_to_base_.x());
  return {attitude, centre + attitude * centre_to_base_};
}

}  // namespace plumbline
