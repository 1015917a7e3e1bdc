#pragma once

#include "core/engine/capture/capture_status.h"
#include "core/engine/capture/scan_plan.h"

namespace plumbline {

/// Rest, settle, travel with photographs, stop above the pit, and return. It knows nothing of devices.
class ScanProcedure {
 public:
  struct Situation {
    Time now;
    std::optional<HoistStatus> hoist;  ///< nothing for a hand winch or a car
    std::optional<double> height;
    std::optional<double> floor_range;
    double swing = 0;
    bool cameras_busy = false;
    std::optional<double> hoist_home{};
    bool poor_forecast = false;
  };

  struct Orders {
    std::optional<double> hoist_target;  ///< the hoist stops without one
    bool shoot = false;
  };

  ScanProcedure(ScanPlan plan, Time start) : plan_(std::move(plan)), since_(start) {}

  Orders step(const Situation& situation);
  void pause();
  void resume(Time now);

  [[nodiscard]] Phase phase() const { return paused_ ? Phase::kPaused : phase_; }
  [[nodiscard]] Direction direction() const {
    return phase_ == Phase::kReturning ? Direction::kUp : Direction::kDown;
  }
  [[nodiscard]] const Text& message() const { return message_; }
  [[nodiscard]] bool hasSetOff() const { return phase_ != Phase::kResting && phase_ != Phase::kSettling; }
  /// Whether it has paused itself for a poor forecast.
  [[nodiscard]] bool isHeld() const { return held_; }
  /// Whether the rig is on its way down to a pit that it has not reached.
  [[nodiscard]] bool isMidShaft() const;
  [[nodiscard]] const std::optional<ScanProgress>& progress() const { return progress_; }
  [[nodiscard]] int stations() const { return stations_; }

 private:
  void enter(Phase phase, Time now);
  void settle(const Situation& situation);
  void waitWhileHeld(const Situation& situation);
  Orders descendByHoist(const Situation& situation, const HoistStatus& hoist);
  Orders returnByHoist(const Situation& situation, const HoistStatus& hoist);
  Orders followOperator(const Situation& situation);
  void estimateProgress(const Situation& situation);
  /// Whether the rig has now been `there` for `time` without a break.
  bool hasStayed(bool there, Duration time, Time now);
  bool shootIfFarther(double place, double distance);

  ScanPlan plan_;
  Phase phase_ = Phase::kResting;
  bool paused_ = false;
  bool held_ = false;
  bool was_held_ = false;
  std::optional<double> held_height_;
  Text message_;
  Time since_;
  std::optional<Time> staying_since_;
  std::optional<double> top_;
  bool at_bottom_ = false;
  std::optional<double> last_station_;
  int stations_ = 0;
  Time last_step_;
  Duration descending_{};
  double descended_ = 0;
  std::optional<ScanProgress> progress_;
};

}  // namespace plumbline
