#pragma once

#include "devices/drivers/byte_order.h"

namespace plumbline::xsens {

/// A reply's id is its request's plus one.
enum class Id : std::uint8_t {
  kDeviceId = 0x00,
  kGoToMeasurement = 0x10,
  kFirmware = 0x12,
  kProductCode = 0x1C,
  kGoToConfig = 0x30,
  kData = 0x36,
  kWakeUp = 0x3E,
  kError = 0x42,
  kOutputs = 0xC0,
};

constexpr Id replyTo(Id request) {
  return static_cast<Id>(static_cast<int>(request) + 1);
}

constexpr std::uint8_t kOverflowError = 0x29;

/// The types of the MTData2 fields that we use. The low four bits of a field's id give its format.
constexpr std::uint16_t kCounter = 0x1020;
constexpr std::uint16_t kSampleTime = 0x1060;
constexpr std::uint16_t kQuaternion = 0x2010;
constexpr std::uint16_t kAcceleration = 0x4020;
constexpr std::uint16_t kRateOfTurn = 0x8020;
constexpr std::uint16_t kStatus = 0xE020;

struct Message {
  Id id = Id::kDeviceId;
  Bytes payload{};

  bool operator==(const Message&) const = default;
};

struct Output {
  std::uint16_t id = 0;
  std::uint16_t hertz = 0xFFFF;  ///< this value means "with every frame"

  bool operator==(const Output&) const = default;
};

struct Field {
  std::uint16_t id = 0;
  std::vector<double> values;

  [[nodiscard]] std::uint16_t type() const { return id & 0xFFF0U; }
};

Bytes encode(const Message& message);
Bytes encodeOutputs(const std::vector<Output>& outputs);
std::vector<Output> decodeOutputs(ByteView payload);
/// Fields of unknown types are skipped. Nothing if the sizes do not add up.
std::optional<std::vector<Field>> decodeData(ByteView payload);

class Codec {
 public:
  std::vector<Message> feed(ByteView bytes);
  [[nodiscard]] std::int64_t drops() const { return buffer_.drops(); }

 private:
  FrameBuffer buffer_;
};

}  // namespace plumbline::xsens
