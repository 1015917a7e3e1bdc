#pragma once

#include "core/foundation/base/random.h"
#include "core/foundation/geometry/pose.h"
#include "core/simulation/scenario.h"

namespace plumbline {

/// Noise that forgets itself over `memory_s`, as gusts and slow sensor errors do.
class Wander {
 public:
  Wander(double sigma, double memory_s, Random& random)
      : sigma_(sigma), memory_s_(memory_s), value_(random.normal(sigma)) {}

  double step(double seconds, Random& random) {
    const double kept = std::exp(-seconds / memory_s_);
    return value_ = kept * value_ + random.normal(sigma_ * std::sqrt(1 - kept * kept));
  }

 private:
  double sigma_;
  double memory_s_;
  double value_;
};

/// How the rig moves on a cable, under a car or in someone's hands, one small step at a time.
class RigMotion {
 public:
  RigMotion(const MotionSpec& spec, std::uint64_t seed);

  /// The hoist approaches `upward_speed` smoothly.
  void step(double seconds, double upward_speed);

  /// A sideways blow, as a change of velocity.
  void knock(double speed);

  /// The base's x axis points down.
  [[nodiscard]] Pose worldFromBase() const;
  [[nodiscard]] double height() const { return lift_.position; }
  [[nodiscard]] double speed() const { return lift_.velocity; }

 private:
  struct Oscillator {
    double position = 0;
    double velocity = 0;

    /// Semi-implicit Euler, which neither gains nor loses energy of its own.
    void step(double seconds, double stiffness, double damping, double push) {
      velocity += (push - stiffness * position - damping * velocity) * seconds;
      position += velocity * seconds;
    }
  };

  [[nodiscard]] double cableLength() const { return spec_.pulley_height - height(); }

  MotionSpec spec_;
  Random random_;
  double elapsed_ = 0;
  Oscillator lift_;
  double lift_acceleration_ = 0;
  std::array<Oscillator, 2> sway_;
  std::array<Oscillator, 2> rock_;
  Oscillator spin_;
  std::array<Wander, 2> gust_;
  Vector2 rest_place_;
  double rest_heading_;
  Vector3 rest_tilt_;
  Vector3 centre_to_base_;  ///< in the base's axes, from the centre of mass
};

}  // namespace plumbline
