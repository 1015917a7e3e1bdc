#include "devices/xsens/xsens_emulator.h"

#include "devices/drivers/driver.h"

namespace plumbline::xsens {
namespace {

using namespace std::chrono_literals;

std::uint32_t ticksAt(Time time) {
  return static_cast<std::uint32_t>(time.time_since_epoch() / 100us);
}

}  // namespace

void ImuEmulator::faultBegan(Fault fault) {
  if (fault == Fault::kClockWrap) clock_offset_ = -ticksAt(now() + 10s);
  if (fault == Fault::kClockJump) clock_offset_ -= 864'000'000;
  if (fault != Fault::kReset) return;
  counter_ = 0;
  send(encode({Id::kWakeUp}));
}

void ImuEmulator::hear(std::uint8_t byte) {
  for (const Message& request : codec_.feed({&byte, 1})) answer(request);
}

void ImuEmulator::answer(const Message& request) {
  const auto reply = [&](Bytes payload = {}) {
    const bool slow = has(Fault::kSlowReplies) && request.id == Id::kOutputs;
    send(encode({replyTo(request.id), std::move(payload)}), slow ? 1500ms : 0ms);
  };
  if (request.id == Id::kGoToConfig || request.id == replyTo(Id::kWakeUp)) {
    if (has(Fault::kLeftStreaming) && ++ignored_ < 4) return;
    measuring_ = false;
    if (request.id == Id::kGoToConfig) reply();
    return;
  }
  const bool unknown = has(Fault::kOtherModel);
  switch (measuring_ ? Id::kError : request.id) {
    case Id::kDeviceId:
      return reply(Bytes(unknown ? 8 : 4, 7));
    case Id::kProductCode:
      return reply(bytesOfText(unknown ? "MTi-9X-NEW          " : "MTi-7-8A7G6         "));
    case Id::kFirmware:
      return reply(unknown ? Bytes{9, 0, 1, 0, 0, 0, 5, 0, 0, 0, 6} : Bytes{1, 8, 1});
    case Id::kOutputs:
      if (!request.payload.empty()) {
        outputs_ = decodeOutputs(request.payload);
        ++settings_written_;
        setFault(Fault::kOverflow, false);
      }
      if (has(Fault::kOverflow)) send(encode({Id::kError, {kOverflowError}}));
      return reply(encodeOutputs(outputs_));
    case Id::kGoToMeasurement:
      measuring_ = true;
      return reply();
    default:
      send(encode({Id::kError, {0x04}}));
  }
}

void ImuEmulator::measure(const ImuSample& sample) {
  if (!measuring_) return;
  if (has(Fault::kOverflow)) send(encode({Id::kError, {kOverflowError}}));
  Bytes payload;
  const auto field = [&](std::uint16_t id, unsigned size, const std::vector<std::uint32_t>& words) {
    if (std::ranges::count(outputs_, id, &Output::id) == 0) return;
    appendBigEndian(payload, id, 2);
    appendBigEndian(payload, size * words.size(), 1);
    for (const std::uint32_t word : words) appendBigEndian(payload, word, size);
  };
  const auto reals = [&](std::uint16_t id, std::initializer_list<double> values) {
    std::vector<std::uint32_t> words;
    for (const double value : values)
      words.push_back(std::bit_cast<std::uint32_t>(static_cast<float>(value)));
    field(id, 4, words);
  };
  const Rotation q = sample.world_from_imu.value_or(Rotation::Identity());
  const Vector3& force = sample.specific_force;
  const Vector3& rate = sample.angular_velocity;
  field(kCounter, 2, {counter_++});
  field(kSampleTime, 4, {ticksAt(now() - RigSimulator::kTick) + clock_offset_});
  reals(kQuaternion, {q.w(), q.x(), q.y(), q.z()});
  reals(kAcceleration, {force.x(), force.y(), force.z()});
  reals(kRateOfTurn, {rate.x(), rate.y(), rate.z()});
  field(kStatus, 4, {sample.world_from_imu ? 2U : 0U});
  send(encode({Id::kData, payload}));
}

}  // namespace plumbline::xsens
