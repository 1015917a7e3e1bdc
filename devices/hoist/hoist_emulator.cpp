#include "devices/hoist/hoist_emulator.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "core/base/units.h"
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

void HoistEmulator::faultBegan(Fault fault) {
  if (fault == Fault::kReset) powerUp(300ms);
  if (fault != Fault::kLimitSwitch) return;
  raiseAlarm(1);
  halted_since_ = now();
  lines_.clear();
  send("[MSG:Reset to continue]\r\n", kAlarmPause);
}

void HoistEmulator::raiseAlarm(int number) {
  alarm_ = true;
  jogs_.clear();
  velocity_ = 0;
  send("ALARM:" + std::to_string(number) + "\r\n");
}

void HoistEmulator::powerUp(Duration boot) {
  z_ = 0;
  alarm_ = false;
  restart(boot);
}

void HoistEmulator::restart(Duration boot) {
  jogs_.clear();
  lines_.clear();
  line_.clear();
  velocity_ = 0;
  halted_since_.reset();
  reports_ = 0;
  cancelling_ = false;
  booting_until_ = now() + boot;
  setFault(Fault::kDeaf, false);
}

void HoistEmulator::hear(std::uint8_t byte) {
  if (booting_until_) return;
  if (halted_since_ && (byte != kReset || now() - *halted_since_ < kAlarmPause)) return;
  if (byte == kAskStatus) return report();
  if (byte == kReset) {
    const bool moving = velocity_ != 0;
    if (moving) raiseAlarm(3);
    return restart(moving ? kAlarmPause : 20ms);
  }
  if (byte == kCancelJog) {
    cancelling_ = velocity_ != 0 || !jogs_.empty();
  } else if (byte == '\n' || byte == '\r') {
    if (lines_.size() < kMostWaitingLines)
      lines_.emplace_back(now() + (has(Fault::kSlowReplies) ? 150ms : 5ms), std::exchange(line_, {}));
  } else if (byte < ' ' || byte > 'z' || line_.size() > 79) {
    ++foreign_bytes_;
  } else {
    line_ += static_cast<char>(byte);
  }
}

void HoistEmulator::execute(const std::string& line) {
  if (line == "$$") {
    send(std::string("$1=255\r\n$10=") + (has(Fault::kInches) ? "0\r\n$13=1" : "1\r\n$13=0") +
         "\r\n$112=30000.000\r\n$122=200.000\r\n");
  } else if (line == "$I") {
    send("[VER:1.1h.20190825:]\r\n[OPT:V,15,128]\r\n");
  } else if (line == "$X") {
    if (std::exchange(alarm_, false)) send("[MSG:Caution: Unlocked]\r\n");
  } else if (line.starts_with("$J=G91")) {
    const std::optional<double> distance = wordOf(line, 'Z');
    const std::optional<double> feed = wordOf(line, 'F');
    if (alarm_ || !distance || !feed || *feed <= 0)
      return send(alarm_ ? "error:8\r\n" : distance ? "error:22\r\n" : "error:16\r\n");
    jogs_.push_back({*distance, std::min(*feed / 60, kOwnTopSpeed)});
  } else if (!line.empty()) {
    return send("error:3\r\n");
  }
  send("ok\r\n");
}

void HoistEmulator::report() {
  const char* state = velocity_ != 0 || !jogs_.empty() ? "<Jog" : "<Idle";
  std::string place = "|MPos:0.000,0.000," + formatFixed(z_, 3);
  if (has(Fault::kInches)) {
    place = "|WPos:0.0000,0.0000," + formatFixed(z_ / 25.4 + 4, 4);
    if (reports_++ % 10 == 0) place += "|WCO:0.0000,0.0000,-4.0000";
  }
  send((alarm_ ? "<Alarm" : state) + place + "|FS:" + formatFixed(60 * std::abs(velocity_), 0) + ",0>\r\n");
}

void HoistEmulator::work() {
  if (booting_until_ && now() >= *booting_until_) {
    booting_until_.reset();
    send("\r\nGrbl 1.1h ['$' for help]\r\n");
    if (alarm_) send("[MSG:'$H'|'$X' to unlock]\r\n");
  }
  // Lines wait while a cancel is braking, and then set the axis off again.
  if (!lines_.empty() && lines_.front().first <= now() && !cancelling_ && !has(Fault::kDeaf) &&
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
