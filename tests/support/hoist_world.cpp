#include "tests/support/hoist_world.h"

#include <utility>

#include "core/foundation/base/units.h"

namespace plumbline {

HoistWorld::HoistWorld(std::uint64_t seed, double height)
    : controller(*this, seed),
      random_(seed),
      height_(height),
      imu_bias_(random_.normal(0.05)),
      wire_(controller, "hoist"),
      link_(*this, {DeviceModel::kHoist, "hoist"}, "hoist",
            [this](const Measurement& sample) { take(sample); }),
      supervisor_(link_, surroundings_, plan) {
  plan.rest = std::chrono::seconds(1);
}

void HoistWorld::take(const Measurement& measurement) {
  surroundings_.note(measurement, now_);
  supervisor_.note(measurement);
}

void HoistWorld::sense() {
  const auto emit = [&](StreamKind kind, Measurement measurement) {
    if (!silent.contains(kind)) waiting_.push_back(std::move(measurement));
  };
  if (ticks_ % 2 == 0) {
    const double force = kGravity + (speed_ - std::exchange(last_speed_, speed_)) / 0.01 + imu_bias_;
    emit(StreamKind::kImu, ImuSample{now_, {}, Vector3::Zero(), {-force - random_.normal(0.02), 0, 0}});
  }
  if (ticks_ % 4 == 0) {
    const double range = random_.chance(0.01) ? random_.uniform(0.5, 60)
                                              : height() - buffer_height +
                                                    random_.normal(height() < 14 ? 0.02 : 0.0075 * height());
    emit(StreamKind::kRangefinder, RangeSample{now_, floor_hidden ? NAN : static_cast<float>(range)});
  }
  if (ticks_ % 20 == 0)
    emit(StreamKind::kLidar,
         LaserScan{
             .time = now_, .ranges = std::vector(3, static_cast<float>(wall_distance)), .intensities = {}});
}

HoistSupervisor::Situation HoistWorld::situation() const {
  return {now_, &live, procedure_ ? procedure_->direction() : Direction::kDown,
          procedure_ && !procedure_->hasSetOff(), trouble};
}

void HoistWorld::step() {
  now_ += RigSimulator::kTick;
  ++ticks_;
  wire_.pump();
  speed_ = grip * controller.liftSpeed();
  height_ += speed_ * toSeconds(RigSimulator::kTick);
  sense();
  if (stalled) return;
  for (const Measurement& measurement : waiting_) take(measurement);
  waiting_.clear();
  live.time = now_;
  link_.step(now_);
  if (std::optional<Text> reason = supervisor_.watch(situation())) alarm = std::move(reason);
  surroundings_.noteHoist(supervisor_.hoist().position);
  // The procedure is not told of a pause, so only the supervisor stands between it and the hoist.
  ScanProcedure::Orders orders;
  if (procedure_)
    orders = procedure_->step({now_, supervisor_.hoist(), height(), surroundings_.expectedFloorRange(),
                               live.swing, false, supervisor_.home()});
  supervisor_.drive(orders.hoist_target);
}

void HoistWorld::startScan() {
  supervisor_.setHome();
  procedure_.emplace(plan, now_);
  resume();
}

void HoistWorld::resume() {
  supervisor_.permit().grant(Move::kScan, now_);
}

void HoistWorld::finishScan() {
  supervisor_.permit().withdraw();
  procedure_.reset();
}

}  // namespace plumbline
