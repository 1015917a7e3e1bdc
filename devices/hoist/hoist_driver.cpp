#include "devices/hoist/hoist_driver.h"

#include <utility>

#include "core/foundation/base/units.h"

namespace plumbline::grbl {
namespace {

using namespace std::chrono_literals;

constexpr int kIdleDelay = 1;
constexpr int kReportsInches = 13;
constexpr int kHardLimits = 21;
constexpr int kTopSpeed = 112;
constexpr int kAcceleration = 122;
constexpr Duration kPollStep = 200ms;
constexpr Duration kBoot = 2500ms;
constexpr double kFastest = 0.5;
constexpr double kShortestJog = 0.002;

/// The speed from which the hoist stops within 0.58 m of a hazard that takes 0.9 s to notice.
double stoppableSpeed(double acceleration) {
  constexpr double kNoticing = 0.9;
  constexpr double kLongestStop = 0.58;
  return acceleration * (std::sqrt(square(kNoticing) + 2 * kLongestStop / acceleration) - kNoticing);
}

Text silenceText() {
  return Text::tr(
      "The link to the hoist is silent. Check its cable. Unlocking restarts the controller, which releases "
      "the "
      "motor.");
}

}  // namespace

void HoistDriver::start() {
  // Most boards restart when the port opens.
  send(Bytes{std::exchange(memory_.needs_reset, false) ? kReset : kCancelJog});
  wait(kBoot);
}

void HoistDriver::timeOut() {
  if (step_ == Step::kBooting) {
    step_ = Step::kReadingSettings;
    settings_.clear();
    return ask(bytesOfText("$$\n"), 1s, 2);
  }
  memory_.needs_reset = true;
  throw Error(Text::tr("The hoist's controller does not answer. Check its port, and that it runs GRBL 1.1."));
}

void HoistDriver::receive(ByteView bytes) {
  // A stall of our own is not the controller's fault.
  if (now() - std::exchange(last_step_, now()) > kPollStep) {
    last_status_ = now();
    if (unanswered_since_) unanswered_since_ = now();
    reached_speed_ = 0;
  }
  for (const Message& message : codec_.feed(bytes)) handle(message);
  if (step_ == Step::kRunning) watch();
}

void HoistDriver::handle(const Message& message) {
  switch (message.kind) {
    case Message::Kind::kBanner:
      return takeBanner();
    case Message::Kind::kRemark:
      // FluidNC talks for seconds before its banner.
      if (step_ == Step::kBooting) wait(kBoot);
      return;
    case Message::Kind::kHalted:
      // The reset lets it talk again. The alarm outlasts it, and still waits for the operator.
      state_ = State::kAlarm;
      if (!std::exchange(reset_for_alarm_, true)) askForReset();
      return;
    case Message::Kind::kSetting:
      if (step_ == Step::kReadingSettings) settings_[message.number] = message.value;
      return;
    case Message::Kind::kStatus:
      return takeStatus(message.status);
    case Message::Kind::kModes:
      awaiting_modes_ = false;
      return;
    case Message::Kind::kAlarm:
      state_ = State::kAlarm;
      return stopFor(Text::tr("The hoist's controller raised alarm %1 and released the motor. Remove the "
                              "cause, then unlock it.")
                         .arg(message.number));
    case Message::Kind::kError:
      if (step_ != Step::kRunning) return;
      if (state_ != State::kAlarm)
        stopFor(Text::tr("The hoist's controller refused to move (error %1). Check its travel limits.")
                    .arg(message.number));
      return takeAnswer();
    case Message::Kind::kOk:
      return takeAnswer();
  }
}

void HoistDriver::takeAnswer() {
  if (!awaiting_modes_) unanswered_since_.reset();
  last_answer_ = now();
  // A jog that was still on its way outlives the first cancel.
  if (stopping_) send(Bytes{kCancelJog});
  if (step_ == Step::kReadingSettings && settings_.contains(kAcceleration)) {
    answered();
    step_ = Step::kRunning;
    last_status_ = now();
  }
}

void HoistDriver::takeBanner() {
  // GRBL keeps its count through a reset by command. Any other banner may follow a loss of power.
  if (!std::exchange(reset_asked_, false)) {
    if (step_ == Step::kRunning) memory_.incident = Text::tr("The hoist's controller restarted.");
    rememberPosition();
    zero_.reset();
    unlocking_ = Unlocking::kNo;
  }
  unanswered_since_.reset();
  in_motion_ = stopping_ = awaiting_modes_ = false;
  state_ = State::kOther;
  step_ = Step::kBooting;
  timeOut();
}

void HoistDriver::takeStatus(const Status& report) {
  if (step_ != Step::kRunning) return;
  // The link has no checksum, so a position that the hoist cannot have reached is damage.
  if (report.machine_z && !takePosition(report)) {
    ++drops_;
    return;
  }
  last_status_ = now();
  silent_ = reset_asked_ = false;
  state_ = report.state;
  if (state_ == State::kIdle) reset_for_alarm_ = false;
  followMotion(report);
  takeInputs(report);
  if (unanswered_since_) chaseAnswer();
  if (isCurrent()) continueUnlocking();
}

bool HoistDriver::takePosition(const Status& report) {
  const double z = sign_ * report.machine_z.value_or(0) * reportedUnit();
  if (!zero_) zero_ = memory_.position - z;
  if (std::abs(*zero_ + z - memory_.position) > 0.05 + 2 * kFastest * toSeconds(now() - last_position_))
    return false;
  memory_.position = *zero_ + z;
  last_position_ = std::min(now() - transmission(45), last_poll_ + kPollStep / 4);
  setIdentity("GRBL");
  deliver(JointSample{last_position_, {{"hoist", -memory_.position}}});
  return true;
}

/// The controller acts on an input's edge only, and moves on command while it stays active.
void HoistDriver::takeInputs(const Status& report) {
  stop_input_ = report.stop_input;
  if (stop_input_) stop();
  if (std::exchange(memory_.at_limit, report.at_limit) || !report.at_limit) return;
  memory_.into_limit = memory_.last_direction;
  if (state_ != State::kAlarm) stopFor(Text::tr("A limit switch of the hoist has closed."));
}

void HoistDriver::followMotion(const Status& report) {
  if (state_ == State::kJog && !std::exchange(in_motion_, true)) {
    // Its end is unknown, so a restart must wait for the cancel to take effect.
    queued_end_ = memory_.position;
    memory_.at_rest_by = now() + 5s;
    stopFor(Text::tr("The hoist moved on a command from elsewhere. Disconnect the rig to use a pendant."));
  }
  // A tap on Hold cancels the queue and leaves no other trace.
  reported_speed_ = report.feed.value_or(0) * reportedUnit() / 60;
  const bool slowed = report.feed && reported_speed_ < 0.6 * reached_speed_;
  const bool fell_short =
      state_ == State::kIdle && isCurrent() && std::abs(queued_end_ - memory_.position) > 0.005;
  const bool obeys = state_ == State::kJog || state_ == State::kIdle;
  if (in_motion_ && !stopping_ && !report.stop_input && (slowed || fell_short || !obeys))
    stopFor(Text::tr(
        "The hoist stopped unasked. Hold was pressed on its controller, or that takes no commands."));
  reached_speed_ = in_motion_ ? std::max(reached_speed_, reported_speed_) : 0;
  // No line runs in an alarm or a hold, and the reset that ends them discards it.
  const bool locked = state_ == State::kAlarm || state_ == State::kHeld;
  if (locked || (state_ == State::kIdle && isCurrent())) in_motion_ = stopping_ = false;
  if (!in_motion_) queued_end_ = memory_.position;
}

/// A controller that is braking reads no lines, and grblHAL drops them on a cancel. It is deaf only if it
/// stands still and does not answer a second line either.
void HoistDriver::chaseAnswer() {
  if (state_ != State::kIdle && state_ != State::kAlarm) {
    unanswered_since_ = now();
    return;
  }
  if (now() - unanswered_since_.value_or(now()) < (awaiting_modes_ ? 1500ms : 400ms)) return;
  if (in_motion_ && !stopping_) stopFor(Text::tr("The hoist's controller did not confirm a move."));
  if (awaiting_modes_) {
    memory_.incident = Text::tr("The hoist's controller took no more commands, and was reset at rest.");
    return askForReset();
  }
  awaiting_modes_ = true;
  sendLine("$G\n");
}

/// After a critical alarm, FluidNC and grblHAL need a reset first, whatever they answer to $X.
void HoistDriver::continueUnlocking() {
  if (state_ != State::kAlarm || unlocking_ == Unlocking::kAskedAgain) {
    unlocking_ = Unlocking::kNo;
  } else if (unlocking_ == Unlocking::kAsked) {
    unlocking_ = Unlocking::kResetting;
    askForReset();
  } else if (unlocking_ == Unlocking::kResetting) {
    unlocking_ = Unlocking::kAskedAgain;
    sendLine("$X\n");
  }
}

void HoistDriver::watch() {
  if (now() - last_status_ > 1s && !silent_) {
    if (identity().empty()) {
      send(Bytes{kCancelJog});
      throw Error(Text::tr("The hoist's controller stopped answering. Check its cable."));
    }
    silent_ = true;
    stopFor(silenceText());
  }
  if (now() - last_poll_ < kPollStep) return;
  last_poll_ = now();
  if (stopping_ && (!awaiting_modes_ || state_ == State::kJog)) send(Bytes{kCancelJog});
  send(Bytes{kAskStatus});
}

void HoistDriver::moveTowards(double target, double speed) {
  if (!status().ready || stopping_ || stop_input_ || memory_.incident) return;
  const double direction = target > memory_.position ? 1 : -1;
  const double ahead = direction * (queued_end_ - memory_.position);
  const double wanted = direction * (target - queued_end_);
  if (ahead < -kShortestJog || wanted < -0.1) return stop();

  const double acceleration = std::max(1.0, setting(kAcceleration, 10)) * kMillimetre;
  speed =
      std::min({speed, kFastest, setting(kTopSpeed, 500) * kMillimetre / 60, stoppableSpeed(acceleration)});
  // To hold its speed, GRBL must always see far enough ahead to brake. Its position is up to a poll old.
  const double braking = square(speed) / (2 * acceleration);
  const double whole_jog = std::max({0.2 * speed, braking / 8, kShortestJog});
  reached_speed_ = wanted < whole_jog ? 0 : std::min(reached_speed_, speed);
  const double jog = std::min(wanted, whole_jog);
  if (unanswered_since_ || wanted < kShortestJog ||
      ahead > braking + 0.35 * std::max(speed, reported_speed_) || ahead + jog > kMostQueued || !(speed > 0))
    return;
  sendLine(jogLine(toMillimetres(sign_ * direction * jog), 60 * toMillimetres(speed)));
  queued_end_ += direction * jog;
  in_motion_ = true;
  memory_.last_direction = direction > 0 ? Direction::kUp : Direction::kDown;
  const double running_out = std::min(60.0, 1 + (ahead + jog) / speed + 2 * speed / acceleration);
  memory_.at_rest_by = std::max(memory_.at_rest_by, now() + fromSeconds(running_out));
}

void HoistDriver::stop() {
  if (in_motion_ && !std::exchange(stopping_, true)) send(Bytes{kCancelJog});
}

void HoistDriver::stopFor(const Text& incident) {
  memory_.incident = incident;
  stop();
}

void HoistDriver::unlock() {
  if (step_ != Step::kRunning) return;
  if (silent_) {
    memory_.needs_reset = true;
    throw Error(silenceText());
  }
  if (state_ == State::kHeld) return askForReset();
  if (state_ != State::kAlarm || unanswered_since_) return;
  unlocking_ = Unlocking::kAsked;
  sendLine("$X\n");
}

void HoistDriver::askForReset() {
  send(Bytes{kReset});
  reset_asked_ = true;
}

void HoistDriver::sendLine(const std::string& line) {
  send(bytesOfText(line));
  unanswered_since_ = now();
}

/// Where the count is lost, the rig is taken to be as high as it may be, so that a return pass stops short.
void HoistDriver::rememberPosition() {
  if (!in_motion_) return;
  memory_.uncounted += std::abs(queued_end_ - memory_.position);
  memory_.position = std::max(memory_.position, queued_end_);
}

HoistStatus HoistDriver::status() const {
  const bool running = step_ == Step::kRunning && zero_;
  const bool free = !silent_ && !reset_asked_ && (state_ == State::kIdle || state_ == State::kJog);
  return {running && free,
          !silent_ ? in_motion_ || state_ == State::kJog : now() < memory_.at_rest_by,
          running && (silent_ || state_ == State::kAlarm || state_ == State::kHeld),
          memory_.position,
          memory_.uncounted,
          stop_input_,
          memory_.at_limit ? std::optional(memory_.into_limit) : std::nullopt};
}

std::optional<Text> HoistDriver::complaint() const {
  return silent_ ? std::optional(silenceText()) : std::nullopt;
}

std::vector<Text> HoistDriver::doubts() const {
  std::vector<Text> doubts;
  if (setting(kIdleDelay, 255) != 255)
    doubts.push_back(Text::tr("The hoist's motor lets go when it stops. Set $1=255 on its controller."));
  if (setting(kHardLimits, 1) == 0)
    doubts.push_back(Text::tr("The hoist's controller ignores its limit switches. Set $21=1 on it."));
  if (const double speed = setting(kTopSpeed, 1e9) / 60; speed < 50)
    doubts.push_back(
        Text::tr("The hoist's controller allows only %1 mm/s. Raise its setting $112.").arg(speed, 0));
  return doubts;
}

double HoistDriver::setting(int number, double otherwise) const {
  return settings_.contains(number) ? settings_.at(number) : otherwise;
}

double HoistDriver::reportedUnit() const {
  return setting(kReportsInches, 0) != 0 ? 0.0254 : kMillimetre;
}

}  // namespace plumbline::grbl
