#include "devices/rplidar/turn_assembler.h"

#include <utility>

#include "core/foundation/base/units.h"

namespace plumbline::rplidar {
namespace {

constexpr std::size_t kFewestSamples = 100;
constexpr std::size_t kMostSamples = 8000;

/// The lidar counts clockwise from opposite its cable. Its frame, as in ROS, has x towards the cable.
float frameAngle(double degrees) {
  return static_cast<float>((180 - degrees) * kDegree);
}

}  // namespace

/// Samples that were lost on the wire become beams with no return, so that the rest keep their times.
std::vector<Sample> TurnAssembler::withGapsFilled(const std::vector<Sample>& samples, Time latest) {
  std::vector<Sample> filled;
  double before = last_degrees_;
  for (const Sample& sample : samples) {
    const bool brief = step_degrees_ > 0 &&
                       toSeconds(latest - last_arrival_) < 300 / step_degrees_ * toSeconds(rate_.period());
    if (sample.after_gap && brief) {
      const long missing =
          std::lround(std::fmod(sample.head_degrees - before + 360, 360) / step_degrees_) - 1;
      for (long i = 1; i <= missing; ++i) {
        const double degrees = std::fmod(before + static_cast<double>(i) * step_degrees_, 360);
        filled.push_back({degrees, degrees});
      }
    } else if (sample.after_gap) {
      filled.clear();
      turn_.reset();
      rate_.restart();
      clock_ = freshClock();
      last_degrees_ = sample.head_degrees;
    }
    filled.push_back(sample);
    before = sample.head_degrees;
  }
  return filled;
}

std::vector<LaserScan> TurnAssembler::add(const std::vector<Sample>& samples, Time latest) {
  if (samples.empty()) return {};
  const std::vector<Sample> filled = withGapsFilled(samples, latest);
  last_arrival_ = latest;
  count_ += std::ssize(filled);
  rate_.note(count_, latest);
  clock_.setTick(rate_.longestPeriod());
  const Duration period = rate_.period();
  Time time = clock_.map(static_cast<std::uint32_t>(count_), latest) - std::ssize(filled) * period;
  std::vector<LaserScan> scans;
  for (const Sample& sample : filled) {
    time += period;
    if (sample.head_degrees < std::exchange(last_degrees_, sample.head_degrees) - 180) {
      if (turn_ && turn_->ranges.size() >= kFewestSamples) {
        const auto count = static_cast<float>(turn_->ranges.size());
        step_degrees_ = 360 / count;
        turn_->angle_increment = static_cast<float>(-2 * kPi) / count;
        turn_->angle_max = turn_->angle_min + (count - 1) * turn_->angle_increment;
        turn_->scan_time_s = count * turn_->time_increment_s;
        scans.push_back(std::move(*turn_));
      }
      turn_ = LaserScan{
          time, frameAngle(sample.degrees), 0, 0, static_cast<float>(toSeconds(period)), 0, 0.15F, 40, {},
          {}};
    }
    if (turn_ && turn_->ranges.size() > kMostSamples) turn_.reset();
    if (!turn_) continue;
    turn_->ranges.push_back(sample.millimetres > 0 ? static_cast<float>(sample.millimetres * kMillimetre)
                                                   : INFINITY);
    turn_->angles.push_back(frameAngle(sample.degrees));
  }
  return scans;
}

}  // namespace plumbline::rplidar
