#include "devices/hoist/hoist_driver.h"

#include <utility>

#include "core/base/units.h"

namespace plumbline::grbl {
namespace {

using namespace std::chrono_literals;

constexpr int kIdleDelay = 1;
constexpr int kReportsInches = 13;
constexpr int kTopSpeed = 112;
constexpr int kAcceleration = 122;
constexpr Duration kPollStep = 200ms;
constexpr double kLongestBraking = 0.3;
constexpr double kFastest = 0.5;
constexpr double kShortestJog = 0.002;

}  // namespace

void HoistDriver::start() {
  // Jogs from before a lost link may still be running. Most boards restart when the port opens.
  send(Bytes{std::exchange(memory_.needs_reset, false) ? kReset : kCancelJog});
  wait(2500ms);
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
  for (const Message& message : codec_.feed(bytes)) handle(message);
  if (step_ == Step::kRunning) watch();
}

void HoistDriver::handle(const Message& message) {
  switch (message.kind) {
    case Message::Kind::kBanner:
      return takeBanner();
    case Message::Kind::kHalted:
      // The reset lets it talk again. The alarm outlasts it, and still waits for the operator.
      state_ = State::kAlarm;
      return askForReset();
    case Message::Kind::kSetting:
      if (step_ == Step::kReadingSettings) settings_[message.number] = message.value;
      return;
    case Message::Kind::kStatus:
      return takeStatus(message.status);
    case Message::Kind::kAlarm:
      state_ = State::kAlarm;
      memory_.incident =
          Text::tr("The hoist's controller raised alarm %1. Check its limit switches, then unlock it.")
              .arg(message.number);
      return;
    case Message::Kind::kError:
      if (step_ != Step::kRunning) return;
      memory_.incident =
          Text::tr("The hoist's controller refused to move (error %1). Check its travel limits.")
              .arg(message.number);
      stop();
      [[fallthrough]];
    case Message::Kind::kOk:
      unanswered_since_.reset();
      last_answer_ = now();
      // A jog that was still on its way outlives the first cancel.
      if (stopping_) send(Bytes{kCancelJog});
      if (step_ == Step::kReadingSettings && settings_.contains(kAcceleration)) {
        answered();
        step_ = Step::kRunning;
        last_status_ = now();
      }
  }
}

void HoistDriver::takeBanner() {
  // GRBL keeps its count through a reset by command. Any other banner may follow a loss of power.
  if (!std::exchange(reset_asked_, false)) {
    if (step_ == Step::kRunning) memory_.incident = Text::tr("The hoist's controller restarted.");
    rememberPosition();
    zero_.reset();
  }
  unanswered_since_.reset();
  in_motion_ = stopping_ = false;
  step_ = Step::kBooting;
  timeOut();
}

void HoistDriver::takeStatus(const Status& report) {
  if (step_ != Step::kRunning) return;
  reset_asked_ = false;
  if (report.machine_z) {
    const double elapsed = toSeconds(now() - last_position_);
    const double z = sign_ * *report.machine_z * (setting(kReportsInches, 0) != 0 ? 0.0254 : kMillimetre);
    if (!zero_) zero_ = memory_.position - z;
    // The link has no checksum, so a position that the hoist cannot have reached is damage.
    if (std::abs(*zero_ + z - memory_.position) > 0.05 + 2 * kFastest * elapsed) return void(++drops_);
    memory_.position = *zero_ + z;
    last_position_ = now();
    setIdentity("GRBL");
    deliver(JointSample{now() - transmission(45), {{"hoist", -memory_.position}}});
  }
  last_status_ = now();
  state_ = report.state;
  if (state_ == State::kOther && in_motion_ && !stopping_) {
    memory_.incident = Text::tr("The hoist's controller is on hold.");
    stop();
  }
  // Only a report asked for after the last jog was accepted shows that all motion is over.
  if (state_ != State::kJog && !unanswered_since_ && last_poll_ > last_answer_)
    in_motion_ = stopping_ = false;
  if (!in_motion_) queued_end_ = memory_.position;
}

void HoistDriver::watch() {
  const bool deaf = unanswered_since_ && now() - *unanswered_since_ > 1500ms;
  if (deaf || now() - last_status_ > 1s) {
    send(Bytes{kCancelJog});
    memory_.needs_reset = deaf;
    throw Error(Text::tr("The hoist's controller stopped answering. Check its cable."));
  }
  if (now() - last_poll_ < kPollStep) return;
  last_poll_ = now();
  if (stopping_) send(Bytes{kCancelJog});
  send(Bytes{kAskStatus});
}

void HoistDriver::moveTowards(double target, double speed) {
  if (!status().ready || stopping_ || memory_.incident) return;
  const double direction = target > memory_.position ? 1 : -1;
  const double ahead = direction * (queued_end_ - memory_.position);
  const double wanted = direction * (target - queued_end_);
  if (ahead < -kShortestJog || wanted < -0.1) return stop();
  if (unanswered_since_ || wanted < kShortestJog) return;

  const double acceleration = std::max(1.0, setting(kAcceleration, 10)) * kMillimetre;
  speed = std::min({speed, kFastest, setting(kTopSpeed, 500) * kMillimetre / 60,
                    std::sqrt(2 * acceleration * kLongestBraking)});
  // To hold its speed, GRBL must always see far enough ahead to brake. Its position is up to a poll old.
  const double braking = square(speed) / (2 * acceleration);
  const double jog = std::min(wanted, std::max({0.2 * speed, braking / 8, kShortestJog}));
  if (ahead > braking + 0.35 * speed || ahead + jog > kMostQueued || !(speed > 0)) return;
  sendLine(jogLine(toMillimetres(sign_ * direction * jog), 60 * toMillimetres(speed)));
  queued_end_ += direction * jog;
  in_motion_ = true;
}

void HoistDriver::stop() {
  if (in_motion_ && !std::exchange(stopping_, true)) send(Bytes{kCancelJog});
}

void HoistDriver::unlock() {
  if (step_ != Step::kRunning || unanswered_since_) return;
  if (state_ == State::kAlarm) return sendLine("$X\n");
  if (state_ == State::kOther) askForReset();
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
  if (in_motion_) memory_.position = std::max(memory_.position, queued_end_);
}

HoistStatus HoistDriver::status() const {
  const bool running = step_ == Step::kRunning && zero_;
  const bool free = state_ == State::kIdle || state_ == State::kJog;
  return {running && free, in_motion_ || state_ == State::kJog, running && !free, memory_.position};
}

std::vector<Text> HoistDriver::doubts() const {
  std::vector<Text> doubts;
  if (setting(kIdleDelay, 255) != 255)
    doubts.push_back(Text::tr("The hoist's motor lets go when it stops. Set $1=255 on its controller."));
  if (const double speed = setting(kTopSpeed, 1e9) / 60; speed < 50)
    doubts.push_back(
        Text::tr("The hoist's controller allows only %1 mm/s. Raise its setting $112.").arg(speed, 0));
  return doubts;
}

double HoistDriver::setting(int number, double otherwise) const {
  return settings_.contains(number) ? settings_.at(number) : otherwise;
}

}  // namespace plumbline::grbl
