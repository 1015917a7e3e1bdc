#include "devices/hoist/hoist_emulator.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "core/foundation/base/units.h"
#include "devices/hoist/grbl_codec.h"

namespace plumbline::grbl {
namespace {

using namespace std::chrono_literals;

constexpr double kOwnAcceleration = 200;
constexpr double kOwnTopSpeed = 500;
constexpr std::size_t kMostJogs = 15;
/// Its receive buffer holds 128 bytes, so no more lines than that.
constexpr std::size_t kMostWaitingLines = 128;
/// GRBL does nothing for this long after it reports an alarm.
constexpr Duration kAlarmPause = 500ms;
constexpr int kLimitAlarm = 1;
constexpr int kResetAlarm = 3;
constexpr int kEmergencyAlarm = 10;

std::optional<double> wordOf(const std::string& line, char letter) {
  const std::size_t at = line.find(letter);
  double value = 0;
  if (at == std::string::npos) return std::nullopt;
  const std::errc failure =
      std::from_chars(&line[at + 1], &line[line.size()], value, std::chars_format::fixed).ec;
  return failure == std::errc() && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace

double HoistEmulator::liftSpeed() const {
  return has(Fault::kSlip) ? 0 : (has(Fault::kReversed) ? -1 : 1) * velocity_ * kMillimetre;
}

void HoistEmulator::opened() {
  ++openings_;
  // Boards for grblHAL have USB on the processor itself, and run on.
  if (has(Fault::kGrblHal)) return;
  resets_in_motion_ += static_cast<int>(velocity_ != 0);
  powerUp(900ms);
}

void HoistEmulator::faultBegan(Fault fault) {
  if (fault == Fault::kReset) powerUp(300ms);
  if (booting_until_) return;
  if (fault == Fault::kLimitSwitch && !has(Fault::kNoLimits)) halt(kLimitAlarm);
  if (fault == Fault::kEmergencyStop && has(Fault::kGrblHal)) halt(kEmergencyAlarm);
  if (fault == Fault::kEmergencyStop && !has(Fault::kGrblHal)) reset();
  if (fault != Fault::kHold || alarm_ != 0) return;
  if (jogging()) {
    cancelling_ = true;
  } else {
    held_ = true;
  }
}

void HoistEmulator::raiseAlarm(int number) {
  alarm_ = number;
  jogs_.clear();
  velocity_ = 0;
  send("ALARM:" + std::to_string(number) + "\r\n");
}

void HoistEmulator::halt(int alarm) {
  raiseAlarm(alarm);
  halted_since_ = now();
  held_ = false;
  lines_.clear();
  if (alarm == kEmergencyAlarm) return send("[MSG:Emergency stop - clear, then reset to continue]\r\n");
  send(has(Fault::kFluidNc) ? "[MSG:ERR: Reset to continue]\r\n" : "[MSG:Reset to continue]\r\n",
       kAlarmPause);
}

void HoistEmulator::powerUp(Duration boot) {
  z_ = 0;
  alarm_ = 0;
  if (!has(Fault::kFluidNc)) return restart(boot);
  for (int second = 0; second < 4; ++second) send("[MSG:INFO: Connecting..]\r\n", boot + second * 1s);
  restart(boot + 4s);
}

void HoistEmulator::reset() {
  const bool moving = velocity_ != 0;
  if (moving) raiseAlarm(kResetAlarm);
  restart(moving ? kAlarmPause : 20ms);
}

void HoistEmulator::announce() {
  if (has(Fault::kFluidNc)) {
    send("\r\nGrbl 3.7 [FluidNC v3.7.8 (wifi) '$' for help]\r\n");
  } else {
    send(has(Fault::kGrblHal) ? "\r\nGrblHAL 1.1f ['$' or '$HELP' for help]\r\n"
                              : "\r\nGrbl 1.1h ['$' for help]\r\n");
  }
  if (has(Fault::kGrblHal) && has(Fault::kEmergencyStop)) return halt(kEmergencyAlarm);
  if (alarm_ != 0) send("[MSG:'$H'|'$X' to unlock]\r\n");
}

void HoistEmulator::restart(Duration boot) {
  jogs_.clear();
  lines_.clear();
  line_.clear();
  velocity_ = 0;
  halted_since_.reset();
  reports_ = 0;
  cancelling_ = held_ = false;
  booting_until_ = now() + boot;
  setFault(Fault::kDeaf, false);
}

void HoistEmulator::hear(std::uint8_t byte) {
  if (booting_until_) return;
  const bool stunned = halted_since_ && now() - *halted_since_ < kAlarmPause;
  if (stunned || (halted_since_ && byte != kReset && !isSuccessor())) return;
  if (byte == kAskStatus) return report();
  if (byte == kReset) {
    resets_in_motion_ += static_cast<int>(velocity_ != 0);
    return reset();
  }
  if (byte == kCancelJog) {
    cancelling_ = jogging();
    if (has(Fault::kGrblHal)) lines_.clear();
  } else if (byte == '\n' || byte == '\r') {
    if (lines_.size() < kMostWaitingLines)
      lines_.emplace_back(now() + (has(Fault::kSlowReplies) ? 150ms : 5ms), std::exchange(line_, {}));
  } else if (byte < ' ' || byte > 'z' || line_.size() > 79) {
    ++foreign_bytes_;
  } else {
    line_ += static_cast<char>(byte);
  }
}

void HoistEmulator::listSettings() {
  if (!has(Fault::kFluidNc)) send("$1=255\r\n");
  send(has(Fault::kInches) ? "$10=0\r\n$13=1\r\n" : "$10=1\r\n$13=0\r\n");
  send(has(Fault::kNoLimits) ? "$21=0\r\n" : "$21=1\r\n");
  send("$112=30000.000\r\n$122=200.000\r\n");
}

void HoistEmulator::execute(const std::string& line) {
  if (line == "$$") {
    listSettings();
  } else if (line == "$G") {
    send("[GC:G0 G54 G17 G21 G90 G94 M5 M9 T0 F0 S0]\r\n");
  } else if (line == "$I") {
    send("[VER:1.1h.20190825:]\r\n[OPT:V,15,128]\r\n");
  } else if (line == "$X") {
    if (halted_since_ && has(Fault::kGrblHal)) return send("error:79\r\n");
    if (!halted_since_ && std::exchange(alarm_, 0) != 0) send("[MSG:Caution: Unlocked]\r\n");
  } else if (line.starts_with("$J=G91")) {
    const std::optional<double> distance = wordOf(line, 'Z');
    const std::optional<double> feed = wordOf(line, 'F');
    if (alarm_ != 0) return send("error:8\r\n");
    if (!distance || !feed || *feed <= 0) return send(distance ? "error:22\r\n" : "error:16\r\n");
    jogs_.push_back({*distance, std::min(*feed / 60, kOwnTopSpeed)});
  } else if (!line.empty()) {
    return send("error:3\r\n");
  }
  send("ok\r\n");
}

void HoistEmulator::report() {
  std::string state = jogging() ? "<Jog" : "<Idle";
  if (held_) state = "<Hold:0";
  if (alarm_ != 0) state = has(Fault::kGrblHal) ? "<Alarm:" + std::to_string(alarm_) : "<Alarm";
  std::string place = "|MPos:0.000,0.000," + formatFixed(z_, 3);
  if (has(Fault::kInches)) {
    place = "|WPos:0.0000,0.0000," + formatFixed(z_ / 25.4 + 4, 4);
    if (reports_++ % 10 == 0) place += "|WCO:0.0000,0.0000,-4.0000";
  }
  std::string inputs;
  if (has(Fault::kLimitSwitch)) inputs += 'Z';
  if (has(Fault::kHold)) inputs += 'H';
  if (has(Fault::kEmergencyStop)) inputs += has(Fault::kGrblHal) ? 'E' : 'R';
  const double feed = 60 * std::abs(velocity_) / (has(Fault::kInches) ? 25.4 : 1);
  send(state + place + "|FS:" + formatFixed(feed, 0) + ",0" + (inputs.empty() ? "" : "|Pn:" + inputs) +
       ">\r\n");
}

void HoistEmulator::work() {
  if (booting_until_ && now() >= *booting_until_) {
    booting_until_.reset();
    announce();
  }
  // Lines wait while a cancel is braking, and then set the axis off again.
  if (!lines_.empty() && lines_.front().first <= now() && !cancelling_ && !held_ && !has(Fault::kDeaf) &&
      jogs_.size() < kMostJogs) {
    execute(lines_.front().second);
    lines_.pop_front();
  }
  move();
}

void HoistEmulator::move() {
  constexpr double kStep = toSeconds(RigSimulator::kTick);
  if (cancelling_) jogs_.clear();
  double ahead = 0;
  for (const Jog& jog : jogs_) ahead += jog.millimetres;
  const double speed =
      jogs_.empty() ? 0 : std::min(jogs_.front().speed, std::sqrt(2 * kOwnAcceleration * std::abs(ahead)));
  velocity_ += std::clamp(std::copysign(speed, ahead) - velocity_, -kOwnAcceleration * kStep,
                          kOwnAcceleration * kStep);
  double travel = velocity_ * kStep;
  if (!cancelling_ && std::abs(travel) >= std::abs(ahead)) {
    jogs_.clear();
    travel = ahead;
    velocity_ = travel / kStep;
  }
  z_ += travel;
  wound_ += (has(Fault::kReversed) ? -1 : 1) * travel * kMillimetre;
  lifted_ += liftSpeed() * kStep;
  while (!jogs_.empty() && std::abs(travel) >= std::abs(jogs_.front().millimetres)) {
    travel -= jogs_.front().millimetres;
    jogs_.pop_front();
  }
  if (!jogs_.empty()) jogs_.front().millimetres -= travel;
  if (std::abs(velocity_) < 1e-9) velocity_ = 0;
  if (velocity_ == 0) cancelling_ = false;
}

}  // namespace plumbline::grbl
