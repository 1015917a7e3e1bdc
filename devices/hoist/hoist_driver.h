#pragma once

#include <map>

#include "core/engine/capture/capture_status.h"
#include "devices/drivers/driver.h"
#include "devices/hoist/grbl_codec.h"

namespace plumbline::grbl {

/// What outlives a connection: the controller forgets its position at every restart, and we must not.
struct HoistMemory {
  double position = 0;
  double uncounted = 0;
  Direction last_direction = Direction::kUp;
  Direction into_limit = Direction::kUp;
  bool at_limit = false;
  /// By when all queued jogs have run out. Opening the port earlier would restart a moving controller.
  Time at_rest_by;
  bool needs_reset = false;
  std::optional<Text> incident;  ///< why motion ended unasked; cleared by whoever acts on it
};

/// GRBL has no watchdog, so motion is fed to it as short jogs, never more than kMostQueued ahead. A reset in
/// motion and a reopened port both release the motor, so a silent controller is only waited for.
/// Positions are in metres, upwards.
class HoistDriver : public Driver {
 public:
  static constexpr double kMostQueued = 0.55;

  HoistDriver(Context context, bool reversed, HoistMemory& memory)
      : Driver(std::move(context)), sign_(reversed ? -1 : 1), memory_(memory) {}
  ~HoistDriver() override { rememberPosition(); }

  /// Call at every step for as long as motion is wanted.
  void moveTowards(double target, double speed);
  void stop() override;
  /// Throws an Error if the controller is silent, so that its port is opened afresh.
  void unlock();

  [[nodiscard]] HoistStatus status() const;
  /// Those of the controller's settings that make it a poor hoist.
  [[nodiscard]] std::vector<Text> doubts() const;
  [[nodiscard]] std::optional<Text> complaint() const override;
  [[nodiscard]] std::int64_t drops() const override { return drops_; }

 private:
  enum class Step : std::uint8_t { kBooting, kReadingSettings, kRunning };
  enum class Unlocking : std::uint8_t { kNo, kAsked, kResetting, kAskedAgain };

  void start() override;
  void receive(ByteView bytes) override;
  void timeOut() override;
  void handle(const Message& message);
  void takeAnswer();
  void takeBanner();
  void takeStatus(const Status& report);
  bool takePosition(const Status& report);
  void takeInputs(const Status& report);
  void followMotion(const Status& report);
  void chaseAnswer();
  void continueUnlocking();
  void watch();
  void stopFor(const Text& incident);
  void sendLine(const std::string& line);
  void askForReset();
  void rememberPosition();
  [[nodiscard]] double setting(int number, double otherwise) const;
  [[nodiscard]] double reportedUnit() const;
  /// Whether the latest report was asked for after every line had been accepted.
  [[nodiscard]] bool isCurrent() const { return !unanswered_since_ && last_poll_ > last_answer_; }

  double sign_;
  HoistMemory& memory_;
  Codec codec_;
  Step step_ = Step::kBooting;
  Unlocking unlocking_ = Unlocking::kNo;
  std::map<int, double> settings_;
  State state_ = State::kOther;
  std::optional<double> zero_;  ///< our position at the controller's zero
  double queued_end_ = 0;
  double reported_speed_ = 0;
  double reached_speed_ = 0;  ///< which it has no reason to fall from
  bool in_motion_ = false;
  bool stopping_ = false;
  bool stop_input_ = false;
  bool silent_ = false;
  bool awaiting_modes_ = false;
  bool reset_asked_ = false;
  bool reset_for_alarm_ = false;
  std::optional<Time> unanswered_since_;
  Time last_step_;
  Time last_answer_;
  Time last_poll_;
  Time last_status_;
  Time last_position_;
  std::int64_t drops_ = 0;
};

}  // namespace plumbline::grbl
