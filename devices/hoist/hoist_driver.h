#pragma once

#include <map>

#include "core/capture/capture_status.h"
#include "devices/drivers/driver.h"
#include "devices/hoist/grbl_codec.h"

namespace plumbline::grbl {

/// What outlives a connection: the controller forgets its position at every reset, and we must not.
struct HoistMemory {
  double position = 0;
  bool needs_reset = false;
  std::optional<Text> incident;  ///< why motion ended unasked; cleared by whoever acts on it
};

/// GRBL has no watchdog, so motion is fed to it as short jogs, never more than kMostQueued ahead.
/// Positions are in metres, upwards.
class HoistDriver : public Driver {
 public:
  static constexpr double kMostQueued = 0.6;

  HoistDriver(Context context, bool reversed, HoistMemory& memory)
      : Driver(std::move(context)), sign_(reversed ? -1 : 1), memory_(memory) {}
  ~HoistDriver() override { rememberPosition(); }

  /// Call at every step for as long as motion is wanted.
  void moveTowards(double target, double speed);
  void stop() override;
  void unlock();

  [[nodiscard]] HoistStatus status() const;
  /// Those of the controller's settings that make it a poor hoist.
  [[nodiscard]] std::vector<Text> doubts() const;
  [[nodiscard]] std::int64_t drops() const override { return drops_; }

 private:
  enum class Step : std::uint8_t { kBooting, kReadingSettings, kRunning };

  void start() override;
  void receive(ByteView bytes) override;
  void timeOut() override;
  void handle(const Message& message);
  void takeStatus(const Status& report);
  void watch();
  void sendLine(const std::string& line);
  void askForReset();
  void takeBanner();
  void rememberPosition();
  [[nodiscard]] double setting(int number, double otherwise) const;

  double sign_;
  HoistMemory& memory_;
  Codec codec_;
  Step step_ = Step::kBooting;
  std::map<int, double> settings_;
  State state_ = State::kOther;
  std::optional<double> zero_;  ///< our position at the controller's zero
  double queued_end_ = 0;
  bool in_motion_ = false;
  bool stopping_ = false;
  bool reset_asked_ = false;
  std::optional<Time> unanswered_since_;
  Time last_answer_;
  Time last_poll_;
  Time last_status_;
  Time last_position_;
  std::int64_t drops_ = 0;
};

}  // namespace plumbline::grbl
