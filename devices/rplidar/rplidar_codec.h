#pragma once

#include <variant>

#include "devices/drivers/byte_order.h"

namespace plumbline::rplidar {

enum class Command : std::uint8_t {
  kScan = 0x20,
  kStop = 0x25,
  kReset = 0x40,
  kInfo = 0x50,
  kHealth = 0x52,
  kSamplePeriod = 0x59,
  kExpressScan = 0x82,
  kConfiguration = 0x84,
  kMotorSpeed = 0xA8,
  kMotor = 0xF0,
  kAdapter = 0xFF,
};

enum class ReplyType : std::uint8_t {
  kInfo = 0x04,
  kHealth = 0x06,
  kSamplePeriod = 0x15,
  kConfiguration = 0x20,
  kStandard = 0x81,
  kLegacy = 0x82,
  kUltra = 0x84,
  kDense = 0x85,
  kUltraDense = 0x86,
  kAdapter = 0xFF,
};

enum class Key : std::uint8_t { kModeCount = 0x70, kModePeriod = 0x71, kModeType = 0x75, kModeName = 0x7F };

/// How a stream packs its samples.
struct Packing {
  std::size_t bytes = 0;
  std::size_t samples = 0;
  std::size_t angle_at = 2;
};

/// Nothing unless `type` is a stream of samples.
std::optional<Packing> packingOf(ReplyType type);

Bytes encode(Command command, ByteView payload = {});
Bytes encodeQuery(Key key, std::optional<std::uint16_t> mode = {});
/// kMotor takes a duty, and kMotorSpeed turns a minute.
Bytes encodeMotor(std::uint16_t value, Command command = Command::kMotor);
Bytes encodeExpressScan(std::uint8_t mode);
std::uint8_t xorOf(ByteView bytes);

/// An ultra capsule's range code, expanded.
struct ScaledRange {
  int millimetres = 0;
  int step = 1;
};
ScaledRange expandRange(unsigned code);
/// An ultra-dense sample's two low bits choose one of these scales.
constexpr std::array<ScaledRange, 4> kUltraDenseScales{{{0, 2}, {2046, 3}, {8187, 4}, {24567, 5}}};
/// The lidar triangulates, so a beam's direction depends on its range.
double ultraCorrectionDegrees(int millimetres);

struct Sample {
  double head_degrees = 0;       ///< where the head pointed, clockwise
  double degrees = 0;            ///< where the beam went
  double millimetres = 0;        ///< 0 for no return
  std::optional<int> quality{};  ///< only standard samples have one
  bool after_gap = false;

  bool operator==(const Sample&) const = default;
};

/// The descriptor of a stream comes as a Reply with no payload.
struct Reply {
  ReplyType type = ReplyType::kInfo;
  Bytes payload;

  bool operator==(const Reply&) const = default;
};

using Message = std::variant<Reply, Sample>;

/// Once a stream has begun, everything is taken as part of it. Make a new codec after stopping the lidar.
class Codec {
 public:
  std::vector<Message> feed(ByteView bytes);
  [[nodiscard]] std::int64_t drops() const { return stream_ ? buffer_.drops() : 0; }

 private:
  std::optional<std::size_t> takeReply(ByteView rest, std::vector<Message>& messages);
  std::optional<std::size_t> takeStandard(ByteView rest, std::vector<Message>& messages) const;
  std::optional<std::size_t> takeCapsule(ByteView rest, ReplyType type, std::size_t size,
                                         std::vector<Message>& messages);

  FrameBuffer buffer_;
  std::optional<ReplyType> stream_;
  Bytes held_;  ///< a capsule's angles need the next one's
  bool gap_ = false;
};

}  // namespace plumbline::rplidar
