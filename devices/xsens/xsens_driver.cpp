#include "devices/xsens/xsens_driver.h"

#include <utility>

namespace plumbline::xsens {
namespace {

using namespace std::chrono_literals;

constexpr unsigned kOrientationValid = 2;

/// 7,300 bytes a second, which fits 115200 baud.
std::vector<Output> wantedOutputs() {
  return {{kCounter}, {kSampleTime}, {kQuaternion, 100}, {kAcceleration, 100}, {kRateOfTurn, 100}, {kStatus}};
}

bool hasWantedOutputs(const Bytes& reply) {
  std::vector<Output> outputs = decodeOutputs(reply);
  // An MTi-7 has a status rate of its own, whose highest is that of our frames.
  std::ranges::replace(outputs, Output{kStatus, 100}, Output{kStatus});
  return std::ranges::is_permutation(outputs, wantedOutputs());
}

}  // namespace

void ImuDriver::start() {
  asked_ = Id::kGoToConfig;
  // After a restart the unit counts afresh.
  last_counter_.reset();
  // A unit that is streaming may miss this several times.
  ask(encode({asked_}), 300ms, 8);
}

void ImuDriver::request(Id id, Bytes payload) {
  asked_ = id;
  ask(encode({id, std::move(payload)}), 2s, 2);
}

void ImuDriver::receive(ByteView bytes) {
  const std::vector<Message> messages = codec_.feed(bytes);
  std::size_t later_bytes = 0;
  for (const Message& message : messages) later_bytes += message.payload.size() + 5;
  for (const Message& message : messages) {
    if (message.id == Id::kData && asked_ == Id::kData) {
      takeData(message.payload, now() - transmission(later_bytes));
    } else if (message.id == Id::kWakeUp) {
      send(encode({replyTo(Id::kWakeUp)}));
      start();
    } else if (message.id == Id::kError && message.payload != Bytes{kOverflowError} &&
               asked_ == Id::kOutputs) {
      throw Error(
          Text::tr("The IMU refuses its settings (error %1). It must give orientation, acceleration and rate "
                   "of turn at 100 Hz.")
              .arg(message.payload.empty() ? 0 : int{message.payload[0]}));
    } else if (message.id == replyTo(asked_)) {
      advance(message.payload);
    }
    later_bytes -= message.payload.size() + 5;
  }
}

void ImuDriver::advance(const Bytes& reply) {
  switch (asked_) {
    case Id::kGoToConfig:
      return request(Id::kProductCode);
    case Id::kProductCode:
      name_.assign(reply.begin(),
                   std::ranges::find_if(reply, [](std::uint8_t c) { return c <= ' ' || c > '~'; }));
      return request(Id::kFirmware);
    case Id::kFirmware:
      for (std::size_t i = 0; i < std::min<std::size_t>(3, reply.size()); ++i)
        name_ += (i == 0 ? " " : ".") + std::to_string(reply[i]);
      return request(Id::kOutputs);
    case Id::kOutputs:
      if (hasWantedOutputs(reply)) return request(Id::kGoToMeasurement);
      if (std::exchange(outputs_written_, true))
        throw Error(Text::tr("The IMU does not offer orientation, acceleration and rate of turn at 100 Hz."));
      return request(Id::kOutputs, encodeOutputs(wantedOutputs()));
    default:
      asked_ = Id::kData;
      wait(2s);
  }
}

void ImuDriver::takeData(const Bytes& payload, Time sent) {
  const std::vector<Field> fields = decodeData(payload).value_or(std::vector<Field>());
  const auto find = [&](std::uint16_t type, std::size_t count) -> const double* {
    const auto field = std::ranges::find(fields, type, &Field::type);
    return field != fields.end() && field->values.size() == count ? field->values.data() : nullptr;
  };
  if (const double* counter = find(kCounter, 1)) {
    const auto count = static_cast<std::uint16_t>(*counter);
    if (last_counter_) lost_ += static_cast<std::uint16_t>(count - *last_counter_ - 1);
    last_counter_ = count;
  }
  const double* ticks = find(kSampleTime, 1);
  const double* force = find(kAcceleration, 3);
  const double* rate = find(kRateOfTurn, 3);
  if (ticks == nullptr || force == nullptr || rate == nullptr) return;
  ImuSample sample{clock_.map(static_cast<std::uint64_t>(*ticks), sent), std::nullopt, Vector3(rate),
                   Vector3(force)};
  // An 8-bit sum lets one damaged frame in 256 through.
  if (!(sample.specific_force.norm() < 300 && sample.angular_velocity.norm() < 70)) return;
  const double* status = find(kStatus, 1);
  const double* q = find(kQuaternion, 4);
  if (q != nullptr && (status == nullptr || (static_cast<unsigned>(*status) & kOrientationValid) != 0)) {
    if (const Pose pose{Rotation(q[0], q[1], q[2], q[3])}; pose.isValid())
      sample.world_from_imu = pose.rotation;
  }
  answered();
  setIdentity("Xsens " + name_);
  deliver(sample);
}

void ImuDriver::timeOut() {
  throw Error(Text::tr("The IMU does not answer. Check its port and its power."));
}

}  // namespace plumbline::xsens
