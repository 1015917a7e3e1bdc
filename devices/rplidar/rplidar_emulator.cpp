#include "devices/rplidar/rplidar_emulator.h"

#include <utility>

#include "core/foundation/base/units.h"
#include "devices/rplidar/rplidar_packing.h"

namespace plumbline::rplidar {
namespace {

constexpr double kTurnsPerSecond = 10.07;
constexpr std::uint8_t kA2 = 0x28;

}  // namespace

int LidarEmulator::baud() const {
  if (has(Fault::kS2) || has(Fault::kS3)) return 1'000'000;
  if (has(Fault::kC1)) return 460'800;
  return has(Fault::kOtherBaud) ? 256'000 : 115'200;
}

std::uint8_t LidarEmulator::model() const {
  if (has(Fault::kC1)) return 0x41;
  if (has(Fault::kS2)) return 0x71;
  return has(Fault::kS3) ? 0x81 : kA2;
}

bool LidarEmulator::spinning() const {
  if (has(Fault::kC1)) return scanning_.has_value();
  return !has(Fault::kWeakPower) && (has(Fault::kNoPwm) ? !dtr_ : pwm_);
}

int LidarEmulator::firmware() const {
  if (model() != kA2) return 1;
  if (has(Fault::kNoExpress)) return 15;
  return has(Fault::kOldFirmware) ? 22 : 28;
}

std::vector<LidarEmulator::Mode> LidarEmulator::modes() const {
  if (has(Fault::kC1))
    return {{ReplyType::kStandard, 200, "Standard"}, {ReplyType::kDense, 200, "DenseBoost"}};
  if (model() != kA2)
    return {{ReplyType::kStandard, 62.5, "Standard"},
            {has(Fault::kS2) ? ReplyType::kDense : ReplyType::kUltraDense, 31.25, "DenseBoost"}};
  const Mode standard{ReplyType::kStandard, 500, "Standard"};
  const Mode express{ReplyType::kLegacy, 250, "Express"};
  if (!has(Fault::kOtherModel)) return {standard, express, {ReplyType::kUltra, 125, "Boost"}};
  return {standard,
          express,
          {ReplyType::kUltra, 200, "Stability"},
          {ReplyType::kUltra, 127, "Sensitivity"},
          {ReplyType::kUltra, 63, "TooFast"}};
}

void LidarEmulator::faultBegan(Fault fault) {
  if (fault != Fault::kLeftStreaming) return;
  pwm_ = true;
  beginScan(modes().back());
}

void LidarEmulator::hear(std::uint8_t byte) {
  if (request_.empty() && byte != 0xA5) return;
  request_.push_back(byte);
  if (request_.size() < 2) return;
  const bool has_payload = request_[1] >= 0x80;
  if (has_payload && (request_.size() < 3 || request_.size() < request_[2] + 4U)) return;
  const Bytes request = std::exchange(request_, {});
  if (has_payload && xorOf(request) != 0) return;
  answer(static_cast<Command>(request[1]),
         has_payload ? ByteView(request).subspan(3, request[2]) : ByteView());
}

void LidarEmulator::answer(Command command, ByteView payload) {
  if (command == Command::kStop || command == Command::kReset) scanning_.reset();
  if (command == (model() == kA2 ? Command::kMotor : Command::kMotorSpeed) && payload.size() == 2)
    pwm_ = payload[0] + payload[1] > 0;
  if (scanning_) return;
  switch (command) {
    case Command::kReset:
      setFault(Fault::kSensorFault, false);
      return send("RP LIDAR System.\r\n");
    case Command::kInfo: {
      Bytes info{model(), static_cast<std::uint8_t>(firmware()), 1, 5};
      info.resize(20, 0x5A);
      return reply(ReplyType::kInfo, info);
    }
    case Command::kHealth:
      return reply(ReplyType::kHealth, has(Fault::kSensorFault) ? Bytes{2, 1, 0x80} : Bytes(3));
    case Command::kAdapter:
      if (!has(Fault::kNoPwm) && model() == kA2) reply(ReplyType::kAdapter, {1, 0, 0, 0});
      return;
    case Command::kSamplePeriod:
      if (firmware() >= 17) reply(ReplyType::kSamplePeriod, {0xF4, 1, 0xFA, 0});
      return;
    case Command::kConfiguration:
      if ((firmware() >= 24 || model() != kA2) && payload.size() >= 4) answerQuery(payload);
      return;
    case Command::kScan:
      return beginScan(modes().front());
    case Command::kExpressScan:
      // Mode 0 means the legacy express scan.
      if ((firmware() >= 17 || model() != kA2) && !payload.empty() && payload[0] < modes().size())
        beginScan(modes()[std::max<int>(1, payload[0])]);
      return;
    default:
      return;
  }
}

void LidarEmulator::answerQuery(ByteView query) {
  const std::vector<Mode> all = modes();
  const Mode& mode = all[query.size() > 4 ? query[4] % all.size() : 0];
  Bytes answer(query.begin(), query.begin() + 4);
  const auto key = static_cast<Key>(query[0]);
  if (key == Key::kModeCount) appendLittleEndian(answer, all.size(), 2);
  if (key == Key::kModePeriod) appendLittleEndian(answer, std::lround(256 * mode.microseconds), 4);
  if (key == Key::kModeType) answer.push_back(static_cast<std::uint8_t>(mode.type));
  if (key == Key::kModeName) appendBytes(answer, bytesOf(std::span(mode.name.c_str(), mode.name.size() + 1)));
  reply(ReplyType::kConfiguration, answer);
}

void LidarEmulator::reply(ReplyType type, const Bytes& payload) {
  const std::optional<Packing> stream = packingOf(type);
  Bytes bytes{0xA5, 0x5A};
  appendLittleEndian(bytes, stream ? stream->bytes | 1U << 30U : payload.size(), 4);
  bytes.push_back(static_cast<std::uint8_t>(type));
  appendBytes(bytes, payload);
  send(bytes);
}

void LidarEmulator::beginScan(const Mode& mode) {
  reply(mode.type, {});
  scanning_ = mode;
  samples_.clear();
  restarted_ = true;
  next_sample_ = now() + std::chrono::milliseconds(300);
}

Sample LidarEmulator::measure(const Pose& world_from_lidar, ReplyType type) {
  // The beam's direction depends on the range that it finds, so the last range is tried first.
  for (int attempt = 0; attempt < 2; ++attempt) {
    const double correction = correctionDegrees(type, last_millimetres_);
    const double degrees = head_degrees_ - correction;
    const float range = lidar_.measure(rig_.world(), world_from_lidar, (180 - degrees) * kDegree);
    if (!std::isfinite(range)) break;
    last_millimetres_ = static_cast<int>(std::lround(toMillimetres(range)));
    if (std::abs(correctionDegrees(type, last_millimetres_) - correction) < 0.13)
      return {head_degrees_, degrees, toMillimetres(range)};
  }
  return {head_degrees_, head_degrees_, 0};
}

void LidarEmulator::work() {
  if (!scanning_ || !spinning()) return;
  const auto [type, microseconds, name] = *scanning_;
  const std::size_t count = packingOf(type)->samples;
  const double seconds =
      microseconds * 1e-6 * (has(Fault::kFastClock) ? 0.96 : 1) * (has(Fault::kSlowClock) ? 1.04 : 1);
  const double step = 360 * kTurnsPerSecond * seconds;
  const Trajectory path = rig_.recentPathOf(StreamKind::kLidar, 2);
  next_sample_ = std::max(next_sample_, path.front().time);
  for (; next_sample_ < now(); next_sample_ += fromSeconds(seconds)) {
    head_degrees_ = std::fmod(head_degrees_ + step, 360);
    samples_.push_back(measure(poseAt(path, next_sample_), type));
    if (samples_.size() <= count) continue;
    send(pack(type, samples_,
              count == 1 ? samples_.front().head_degrees < step : std::exchange(restarted_, false)));
    samples_.erase(samples_.begin(), samples_.end() - 1);
  }
}

}  // namespace plumbline::rplidar
