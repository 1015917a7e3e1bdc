#include "devices/hokuyo/hokuyo_emulator.h"

#include <utility>

#include "core/foundation/base/units.h"
#include "devices/hokuyo/scip_codec.h"

namespace plumbline::scip {
namespace {

using namespace std::chrono_literals;

constexpr int kTicksPerTurn = 5;
constexpr int kLastStep = 1080;

std::string lineOf(const std::string& text) {
  return text + checkOf(text) + "\n";
}

std::string fieldsOf(std::initializer_list<std::string> fields) {
  std::string body;
  for (const std::string& field : fields) body += field + ";" + checkOf(field) + "\n";
  return body;
}

std::uint32_t millisecondsAt(Time time) {
  return static_cast<std::uint32_t>(time.time_since_epoch() / 1ms);
}

}  // namespace

LidarEmulator::LidarEmulator(const RigSimulator& rig, std::uint64_t seed) : Emulator(rig, seed) {
  scanner_ = [&rig, lidar = LidarModel({}, seed)](Time start) mutable {
    const Trajectory path = rig.recentPathOf(StreamKind::kLidar, kTicksPerTurn);
    std::vector<float> ranges;
    for (int step = 0; step <= kLastStep; ++step)
      ranges.push_back(lidar.measure(rig.world(), poseAt(path, start + step * Duration(25ms) / 1440),
                                     (step - 540) * 0.25 * kDegree));
    return ranges;
  };
}

void LidarEmulator::faultBegan(Fault fault) {
  if (fault == Fault::kClockWrap) clock_offset_ = -millisecondsAt(now() + 10s);
  if (fault == Fault::kClockJump) clock_offset_ -= 90'000;
  if (fault == Fault::kLeftStreaming) streaming_ = streamRequest(0, kLastStep);
}

void LidarEmulator::hear(std::uint8_t byte) {
  if (byte == '\n') return answer(std::exchange(line_, {}));
  if (line_.size() < 64) line_ += static_cast<char>(byte);
}

void LidarEmulator::reply(const std::string& echo, const std::string& status, const std::string& body) {
  send(echo + "\n" + lineOf(status) + body + "\n");
}

void LidarEmulator::answer(const std::string& command) {
  if (has(Fault::kOldFirmware)) {
    setFault(Fault::kOldFirmware, command != "SCIP2.0");
    return send(command + (command == "SCIP2.0" ? "\n0\n\n" : "\nE\n\n"));
  }
  if (has(Fault::kTimeMode)) {
    setFault(Fault::kTimeMode, command != "TM2");
    return reply(command, command == "TM2" ? "00" : "0E");
  }
  if (has(Fault::kLateStart) && sinceOpened() < 4s) return reply(command, "10");
  if (command == "RB") {
    if (++reboots_asked_ % 2 == 0) setFault(Fault::kSensorFault, false);
    return reply(command, reboots_asked_ % 2 == 0 ? "00" : "01");
  }
  // Any question breaks the stream, except that a unit left streaming goes on after the first QT.
  if (!has(Fault::kLeftStreaming)) streaming_.clear();
  if (command == "QT") return reply(command, "00");
  if (has(Fault::kLeftStreaming)) {
    setFault(Fault::kLeftStreaming, false);
    return reply(command, "10");
  }
  if (command == "VV")
    return reply(command, "00",
                 fieldsOf({"VEND:Plumbline", "PROD:Emulator", "FIRM:1", "PROT:SCIP 2.0", "SERI:E0000001"}));
  if (command == "PP") {
    return reply(command, "00",
                 fieldsOf({"MODL:UTM-30LX", "DMIN:23", "DMAX:60000", "ARES:1440", "AMIN:0", "AMAX:1080",
                           "AFRT:540", "SCAN:2400"}));
  }
  if (command != streamRequest(0, kLastStep)) return reply(command, "0E");
  reply(command, has(Fault::kSensorFault) ? "0L" : "00");
  if (!has(Fault::kSensorFault)) streaming_ = command;
}

void LidarEmulator::work() {
  if (++ticks_ % kTicksPerTurn != 0 || streaming_.empty()) return;
  if (has(Fault::kSensorFault)) return reply(std::exchange(streaming_, {}), "0L");
  const Time start = now() - (kTicksPerTurn - 1) * RigSimulator::kTick;
  std::string data;
  for (const float range : scanner_(start))
    data += encodeNumber(range < 60 ? std::lround(toMillimetres(range)) : 1, 3);
  std::string body = lineOf(encodeNumber(millisecondsAt(start) + clock_offset_, 4));
  for (std::size_t i = 0; i < data.size(); i += 64) body += lineOf(data.substr(i, 64));
  reply(streaming_, "99", body);
}

}  // namespace plumbline::scip
