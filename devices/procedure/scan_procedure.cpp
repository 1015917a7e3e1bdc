#include "devices/procedure/scan_procedure.h"

#include <utility>

#include "core/foundation/base/units.h"

namespace plumbline {
namespace {

using namespace std::chrono_literals;

/// A stay at each end shows the swing's period there, and so the pulley's height.
constexpr Duration kStay = 4s;
constexpr Duration kSteadying = 1s;
constexpr double kThere = 0.01;
/// Whoever lowers a held rig this far by hand has chosen to go on.
constexpr double kLoweredByHand = 0.5;

}  // namespace

ScanProcedure::Orders ScanProcedure::step(const Situation& situation) {
  if (held_) waitWhileHeld(situation);
  if (paused_ || phase_ == Phase::kFinished) return {};
  if (plan_.settings.purpose == Purpose::kSpace) {
    phase_ = Phase::kTravelling;
    message_ = Text::tr("Go steadily through every room, return to the start, then press Finish");
    return {};
  }
  if (phase_ == Phase::kResting) {
    const Duration left = plan_.rest - (situation.now - since_);
    message_ =
        (plan_.hangsOnCable()
             ? Text::tr("Leave the rig at rest while the draught and the IMU's noise are measured: %1 s")
             : Text::tr("Leave the rig at rest while the IMU's noise is measured: %1 s"))
            .arg(std::ceil(toSeconds(left)), 0);
    if (left <= 0s) enter(Phase::kSettling, situation.now);
    return {};
  }
  if (phase_ == Phase::kSettling) {
    settle(situation);
    return {};
  }
  estimateProgress(situation);
  if (!situation.hoist) return followOperator(situation);
  return phase_ == Phase::kTravelling ? descendByHoist(situation, *situation.hoist)
                                      : returnByHoist(situation, *situation.hoist);
}

void ScanProcedure::estimateProgress(const Situation& situation) {
  const Duration step = std::min<Duration>(situation.now - std::exchange(last_step_, situation.now), 100ms);
  const std::optional<double> place = situation.hoist ? situation.hoist->position : situation.height;
  if (!top_ || !place || plan_.settings.mount == Mount::kCar) return;
  const double below_top = std::max(0.0, *top_ - *place);
  if (phase_ == Phase::kReturning) {
    progress_ = {1 - below_top / std::max(2 * descended_, 0.01), std::nullopt};
    if (situation.hoist) progress_->left = fromSeconds(below_top / plan_.speed) + kStay;
    return;
  }
  if (!situation.floor_range && !plan_.longest_descent) return;
  descended_ = below_top;
  if (!at_bottom_) descending_ += step;
  const double to_go = std::max(0.0, std::min(situation.floor_range.value_or(1e4) - plan_.pit_clearance,
                                              plan_.longest_descent.value_or(1e4) - below_top));
  const double way_back = plan_.return_pass ? below_top + to_go : 0;
  progress_ = {below_top / std::max(below_top + to_go + way_back, 0.01), std::nullopt};
  // Stops for photographs show in the pace so far.
  const double pace = below_top > 2 ? below_top / toSeconds(descending_) : plan_.speed;
  if (situation.hoist)
    progress_->left =
        fromSeconds(to_go / pace + way_back / plan_.speed) + (plan_.return_pass ? 2 : 1) * kStay;
}

bool ScanProcedure::isMidShaft() const {
  return plan_.settings.purpose == Purpose::kShaft && plan_.settings.mount != Mount::kCar &&
         phase_ == Phase::kTravelling && !at_bottom_;
}

void ScanProcedure::pause() {
  paused_ = true;
  message_ = Text::tr("Paused. Recording goes on.");
}

void ScanProcedure::resume(Time now) {
  held_ = false;
  if (std::exchange(paused_, false)) enter(phase_, now);
}

void ScanProcedure::enter(Phase phase, Time now) {
  phase_ = phase;
  since_ = now;
  staying_since_.reset();
}

void ScanProcedure::settle(const Situation& situation) {
  const double limit = 0.7 * plan_.widest_swing;
  message_ = Text::tr("Waiting for the swing to fall below %1 mm").arg(toMillimetres(limit), 0);
  if (!hasStayed(situation.swing < limit, 1s, situation.now)) return;
  if (!plan_.hold_in_draught || !situation.poor_forecast || was_held_)
    return enter(Phase::kTravelling, situation.now);
  paused_ = held_ = was_held_ = true;
  held_height_ = situation.height;
  waitWhileHeld(situation);
}

void ScanProcedure::waitWhileHeld(const Situation& situation) {
  message_ =
      situation.poor_forecast
          ? Text::tr(
                "Held for the draught. Wait for a better forecast, or press Resume to go on all the same.")
          : Text::tr("Still held. Press Resume to go on.");
  if (!situation.hoist && held_height_ && situation.height &&
      *situation.height < *held_height_ - kLoweredByHand)
    resume(situation.now);
}

bool ScanProcedure::hasStayed(bool there, Duration time, Time now) {
  staying_since_ = there ? std::optional(staying_since_.value_or(now)) : std::nullopt;
  return there && now - *staying_since_ >= time;
}

bool ScanProcedure::shootIfFarther(double place, double distance) {
  if (plan_.photos == PhotoMode::kNone ||
      (last_station_ && std::abs(place - *last_station_) < distance - kThere))
    return false;
  last_station_ = place;
  ++stations_;
  return true;
}

ScanProcedure::Orders ScanProcedure::descendByHoist(const Situation& situation, const HoistStatus& hoist) {
  top_ = top_.value_or(hoist.position);
  double bottom = *top_ - plan_.longest_descent.value_or(1e4);
  if (situation.floor_range)
    bottom = std::max(bottom, hoist.position - (*situation.floor_range - plan_.pit_clearance));
  at_bottom_ = at_bottom_ || (hoist.position - bottom < 0.04 && !hoist.moving);
  if (at_bottom_) {
    message_ = Text::tr("At the bottom");
    if (hasStayed(true, kStay, situation.now) && !situation.cameras_busy)
      enter(plan_.return_pass ? Phase::kReturning : Phase::kFinished, situation.now);
    return {std::nullopt,
            phase_ == Phase::kTravelling && shootIfFarther(hoist.position, 0.3 * plan_.photo_spacing)};
  }
  message_ = Text::tr("Lowering the rig");
  // The hoist's position is up to a poll old, so the pit is nearer than it seems while the rig moves.
  if (hoist.moving) bottom = std::min(hoist.position, bottom + 0.1 * plan_.speed);
  if (plan_.photos != PhotoMode::kStop) return {bottom, shootIfFarther(hoist.position, plan_.photo_spacing)};

  const double station = last_station_ ? *last_station_ - plan_.photo_spacing : hoist.position;
  const bool at_station = hoist.position - station < kThere && !hoist.moving;
  if (hasStayed(at_station, kSteadying, situation.now))
    return {std::nullopt, shootIfFarther(hoist.position, 0)};
  if (at_station || (situation.cameras_busy && !hoist.moving)) {
    message_ = Text::tr("Taking photographs");
    return {};
  }
  return {std::max(bottom, station)};
}

ScanProcedure::Orders ScanProcedure::returnByHoist(const Situation& situation, const HoistStatus& hoist) {
  message_ = Text::tr("Raising the rig");
  const double top = std::min(top_.value_or(hoist.position), situation.hoist_home.value_or(1e4));
  const bool there = top - hoist.position < kThere && !hoist.moving;
  if (hasStayed(there, kStay, situation.now)) enter(Phase::kFinished, situation.now);
  return {there ? std::nullopt : std::optional(top)};
}

ScanProcedure::Orders ScanProcedure::followOperator(const Situation& situation) {
  const bool on_car = plan_.settings.mount == Mount::kCar;
  message_ = on_car ? Text::tr("Drive the car through the shaft at inspection speed, then press Finish")
                    : Text::tr("Lower the rig steadily");
  if (!situation.height) return {};
  const double height = *situation.height;
  if (phase_ == Phase::kReturning) {
    const bool there = height > *top_ - 0.3;
    message_ =
        on_car ? Text::tr("Drive the car back up at inspection speed") : Text::tr("Raise the rig steadily");
    if (there) message_ = Text::tr("Stop: the rig is back at the top");
    if (hasStayed(there, kStay, situation.now)) enter(Phase::kFinished, situation.now);
    return {};
  }
  top_ = std::max(top_.value_or(height), height);
  // People need a moment to react, so they are told early.
  const bool near_pit = height < *top_ - 1 && situation.floor_range.value_or(1e3) < plan_.pit_clearance + 0.3;
  at_bottom_ = near_pit;
  if (near_pit) message_ = Text::tr("Stop: the rig is just above the pit");
  if (hasStayed(near_pit, kStay + 2s, situation.now))
    enter(plan_.return_pass ? Phase::kReturning : Phase::kFinished, situation.now);
  return {std::nullopt, phase_ == Phase::kTravelling && shootIfFarther(height, plan_.photo_spacing)};
}

}  // namespace plumbline
