#include "devices/rplidar/rplidar_driver.h"

#include <utility>

namespace plumbline::rplidar {
namespace {

using namespace std::chrono_literals;

constexpr std::uint16_t kMotorDuty = 660;
constexpr int kFirstWithExpress = 117;
constexpr int kFirstWithModes = 124;
constexpr std::uint16_t kMotorRpm = 600;
/// The C, S and T series list their modes whatever their firmware's number, and have no usual sample rate.
constexpr int kFirstTimeOfFlightModel = 0x40;
constexpr int kFirstModelWithOwnMotorControl = 0x60;
constexpr int kMostModes = 16;

/// The high four bits number the A series up to 3, the C series up to 5, the S series up to 8, then the T
/// series.
std::string modelName(int model) {
  const int major = model / 16;
  const int series = static_cast<int>(major > 3) + static_cast<int>(major > 5) + static_cast<int>(major > 8);
  constexpr std::array<std::pair<char, int>, 4> kSeries{{{'A', 0}, {'C', 3}, {'S', 5}, {'T', 8}}};
  const auto [letter, before] = kSeries.at(series);
  return letter + std::to_string(major - before) + "M" + std::to_string(model % 16);
}

}  // namespace

void LidarDriver::start() {
  // The head may still be streaming for a program that was killed.
  link().setDtr(false);
  step_ = Step::kQuieting;
  ask(encode(Command::kStop), 100ms, 2);
}

void LidarDriver::stop() {
  step_ = Step::kStopping;
  ask(encode(Command::kStop), 20ms, 1);
}

void LidarDriver::request(Step step, Bytes bytes) {
  step_ = step;
  ask(std::move(bytes), 400ms, 2);
}

void LidarDriver::receive(ByteView bytes) {
  if (step_ == Step::kQuieting || step_ == Step::kStopping) return;
  std::vector<Sample> samples;
  for (const Message& message : codec_.feed(bytes)) {
    if (const auto* sample = std::get_if<Sample>(&message)) {
      samples.push_back(*sample);
    } else {
      advance(std::get<Reply>(message));
    }
  }
  if (!turns_) return;
  // A capsule is decoded only when the next one has arrived.
  const Packing packing = *packingOf(best_.type);
  const auto held = static_cast<std::int64_t>(packing.samples > 1 ? packing.samples : 0);
  for (LaserScan& scan :
       turns_->add(samples, now() - transmission(packing.bytes) - (2 * held + 3) * best_.period / 2)) {
    answered();
    setIdentity(name_ + ", " + best_.name);
    deliver(std::move(scan));
  }
}

void LidarDriver::advance(const Reply& reply) {
  const Bytes& data = reply.payload;
  if (step_ == Step::kInfo && reply.type == ReplyType::kInfo && data.size() >= 4) {
    model_ = data[0];
    firmware_ = 100 * data[2] + data[1];
    name_ = "RPLIDAR " + modelName(data[0]) + " " + formatFixed(firmware_ / 100.0, 2);
    request(Step::kHealth, encode(Command::kHealth));
  } else if (step_ == Step::kHealth && reply.type == ReplyType::kHealth && data.size() >= 3) {
    checkHealth(data);
  } else if (step_ == Step::kAdapter && reply.type == ReplyType::kAdapter && !data.empty()) {
    has_pwm_ = (data[0] & 1U) != 0;
    timeOut();
  } else if (step_ == Step::kSamplePeriod && reply.type == ReplyType::kSamplePeriod && data.size() >= 4) {
    const auto express = std::chrono::microseconds(std::max(1, data[2] | data[3] << 8U));
    best_ = {encodeExpressScan(0), ReplyType::kLegacy, express, "Express"};
    timeOut();
  } else if (step_ >= Step::kModeCount && step_ <= Step::kModeName &&
             reply.type == ReplyType::kConfiguration) {
    constexpr std::array kKeys{Key::kModeCount, Key::kModeType, Key::kModePeriod, Key::kModeName};
    const Key asked = kKeys.at(static_cast<int>(step_) - static_cast<int>(Step::kModeCount));
    if (data.size() >= (asked == Key::kModePeriod ? 8U : 5U) && static_cast<Key>(data[0]) == asked)
      advanceModes(ByteReader(ByteView(data).subspan(4)));
  } else if (step_ == Step::kScanning && packingOf(reply.type)) {
    best_.type = reply.type;
    turns_.emplace(best_.period);
  }
}

void LidarDriver::checkHealth(ByteView health) {
  constexpr std::uint8_t kFault = 2;
  if (health[0] != kFault && model_ >= kFirstModelWithOwnMotorControl)
    return request(Step::kModeCount, encodeQuery(Key::kModeCount));
  if (health[0] != kFault) return request(Step::kAdapter, encode(Command::kAdapter, Bytes(4)));
  if (std::exchange(was_reset_, true)) {
    throw Error(Text::tr("The lidar reports fault %1, even after a reset. See that its head turns freely, "
                         "then switch it off and on.")
                    .arg(health[1] | health[2] << 8U));
  }
  step_ = Step::kQuieting;
  ask(encode(Command::kReset), 1s, 1);
}

void LidarDriver::advanceModes(ByteReader value) {
  const auto mode = static_cast<std::uint16_t>(mode_);
  if (step_ == Step::kModeCount) {
    mode_count_ = std::min<int>(value.read<std::uint8_t>(), kMostModes);
    return askForMode(0);
  }
  if (step_ == Step::kModeType) {
    listed_.type = value.read<ReplyType>();
    listed_.request = listed_.type == ReplyType::kStandard ? encode(Command::kScan) : encodeExpressScan(mode);
    return request(Step::kModePeriod, encodeQuery(Key::kModePeriod, mode));
  }
  if (step_ == Step::kModePeriod) {
    listed_.period = fromSeconds(value.read<std::uint32_t>() / 256e6);
    return request(Step::kModeName, encodeQuery(Key::kModeName, mode));
  }
  const ByteView name = value.take(value.remaining());
  listed_.name.assign(name.begin(),
                      std::ranges::find_if(name, [](std::uint8_t c) { return c < ' ' || c > '~'; }));
  const std::optional<Packing> packing = packingOf(listed_.type);
  const bool fits =
      packing && transmission(packing->bytes) < static_cast<std::int64_t>(packing->samples) * listed_.period;
  listed_.listed = true;
  const bool is_guess = model_ >= kFirstTimeOfFlightModel && !best_.listed;
  if (fits && (is_guess || listed_.period < best_.period)) best_ = listed_;
  askForMode(mode_ + 1);
}

void LidarDriver::askForMode(int mode) {
  mode_ = mode;
  if (mode >= mode_count_) return beginScan();
  request(Step::kModeType, encodeQuery(Key::kModeType, mode));
}

void LidarDriver::runMotor(bool on) {
  if (model_ >= kFirstModelWithOwnMotorControl)
    return send(encodeMotor(on ? kMotorRpm : 0, Command::kMotorSpeed));
  // An A2's motor follows this command. DTR drives adapters that lack it.
  if (has_pwm_) send(encodeMotor(on ? kMotorDuty : 0));
}

void LidarDriver::beginScan() {
  if (model_ >= kFirstTimeOfFlightModel && !best_.listed)
    throw Error(Text::tr("The lidar lists no usable scan mode, so its samples cannot be timed."));
  runMotor(true);
  // Slamtec's own driver leaves 5 ms between this command and the next.
  step_ = Step::kStartingMotor;
  wait(10ms);
}

/// Also moves on from the optional steps, which older units leave unanswered.
void LidarDriver::timeOut() {
  switch (step_) {
    case Step::kQuieting:
      codec_ = {};
      return request(Step::kInfo, encode(Command::kInfo));
    case Step::kInfo:
    case Step::kHealth:
      throw Error(Text::tr("The lidar does not answer. Check its port and its cable."));
    case Step::kAdapter:
      if (model_ >= kFirstTimeOfFlightModel) return request(Step::kModeCount, encodeQuery(Key::kModeCount));
      return firmware_ < kFirstWithExpress ? beginScan()
                                           : request(Step::kSamplePeriod, encode(Command::kSamplePeriod));
    case Step::kSamplePeriod:
      return firmware_ < kFirstWithModes ? beginScan()
                                         : request(Step::kModeCount, encodeQuery(Key::kModeCount));
    case Step::kStartingMotor:
      step_ = Step::kScanning;
      return ask(best_.request, 4s, 1);
    case Step::kScanning:
      throw Error(
          Text::tr("The lidar answers but does not scan. Its motor may lack power: use a powered USB hub."));
    case Step::kStopping:
      runMotor(false);
      return link().setDtr(true);
    default:
      beginScan();
  }
}

}  // namespace plumbline::rplidar
