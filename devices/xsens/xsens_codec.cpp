#include "devices/xsens/xsens_codec.h"

#include <array>
#include <cmath>
#include <map>
#include <numeric>
#include <set>

namespace plumbline::xsens {
namespace {

constexpr std::uint8_t kPreamble = 0xFA;
constexpr std::uint8_t kBus = 0xFF;
constexpr std::size_t kExtended = 0xFF;
constexpr std::size_t kLongestPayload = 8185;

std::uint8_t sumOf(ByteView bytes) {
  return static_cast<std::uint8_t>(std::accumulate(bytes.begin(), bytes.end(), 0U));
}

std::size_t headerSize(ByteView frame) {
  return frame[3] == kExtended ? 6 : 4;
}

/// The size of the frame that `bytes` begin with, 0 if more must come to tell, or nothing if there is none.
std::optional<std::size_t> frameSize(ByteView bytes) {
  if (bytes[0] != kPreamble || (bytes.size() > 1 && bytes[1] != kBus)) return std::nullopt;
  if (bytes.size() < 5) return 0;
  const std::size_t header = headerSize(bytes);
  if (bytes.size() < header) return 0;
  const std::size_t payload = header == 4 ? bytes[3] : bigEndian(bytes.subspan(4, 2));
  if (payload > kLongestPayload) return std::nullopt;
  if (bytes.size() <= header + payload) return 0;
  return sumOf(bytes.subspan(1, header + payload)) == 0 ? std::optional(header + payload + 1) : std::nullopt;
}

bool hasWholeFrameNearItsEnd(ByteView bytes) {
  for (std::size_t size = 5; size <= std::min(bytes.size(), kExtended + 5); ++size) {
    if (frameSize(bytes.last(size)).value_or(0) > 0) return true;
  }
  return false;
}

/// Takes one number: unsigned of 1, 2 or 4 bytes ('B', 'H', 'I'), signed ('i'), or a real in one of four
/// formats.
double takeNumber(ByteReader& reader, char format) {
  const auto take = [&](std::size_t size) { return bigEndian(reader.take(size)); };
  switch (format) {
    case 'B':
      return static_cast<double>(take(1));
    case 'H':
      return static_cast<double>(take(2));
    case 'I':
      return static_cast<double>(take(4));
    case 'i':
      return static_cast<std::int32_t>(take(4));
    case 'f':
      return std::bit_cast<float>(static_cast<std::uint32_t>(take(4)));
    case 'd':
      return std::bit_cast<double>(take(8));
    case 'p':
      return std::ldexp(static_cast<std::int32_t>(take(4)), -20);
    default: {
      const double fraction = std::ldexp(static_cast<double>(take(4)), -32);
      return static_cast<std::int16_t>(take(2)) + fraction;
    }
  }
}

/// The formats of a field's numbers, of which the last repeats. Empty for an unknown type.
std::string_view layoutOf(std::uint16_t id) {
  static const std::map<unsigned, std::string_view> integers{
      {0x1010, "IHB"}, {kCounter, "H"}, {kSampleTime, "I"},
      {0x1070, "I"},   {0x3010, "I"},   {0x7010, "IHBBBBBBIiBBBBiiiiIIiiiiiIIiH"},
      {0x7020, "IB"},  {0xE010, "B"},   {kStatus, "I"}};
  static const std::set<unsigned> reals{0x0810, kQuaternion, 0x2020, 0x2030, 0x4010, kAcceleration,
                                        0x4030, 0x4040,      0x5020, 0x5030, 0x5040, kRateOfTurn,
                                        0x8030, 0x8040,      0xC020, 0xD010};
  const unsigned type = id & 0xFFF0U;
  if (reals.contains(type)) return std::string_view("fpqd").substr(id & 3U, 1);
  return integers.contains(type) ? integers.at(type) : "";
}

}  // namespace

Bytes encode(const Message& message) {
  Bytes frame{kPreamble, kBus, static_cast<std::uint8_t>(message.id)};
  const std::size_t size = message.payload.size();
  appendBigEndian(frame, std::min(size, kExtended), 1);
  if (size >= kExtended) appendBigEndian(frame, size, 2);
  appendBytes(frame, message.payload);
  frame.push_back(-sumOf(ByteView(frame).subspan(1)));
  return frame;
}

Bytes encodeOutputs(const std::vector<Output>& outputs) {
  Bytes payload;
  for (const Output& output : outputs) {
    appendBigEndian(payload, output.id, 2);
    appendBigEndian(payload, output.hertz, 2);
  }
  return payload;
}

std::vector<Output> decodeOutputs(ByteView payload) {
  std::vector<Output> outputs;
  for (; payload.size() >= 4; payload = payload.subspan(4)) {
    outputs.push_back({static_cast<std::uint16_t>(bigEndian(payload.first(2))),
                       static_cast<std::uint16_t>(bigEndian(payload.subspan(2, 2)))});
  }
  return outputs;
}

std::optional<std::vector<Field>> decodeData(ByteView payload) try {
  std::vector<Field> fields;
  for (ByteReader reader(payload); reader.remaining() > 0;) {
    Field field{static_cast<std::uint16_t>(bigEndian(reader.take(2))), {}};
    ByteReader data(reader.take(reader.read<std::uint8_t>()));
    const std::string_view layout = layoutOf(field.id);
    if (layout.empty()) continue;
    while (data.remaining() > 0)
      field.values.push_back(takeNumber(data, layout[std::min(field.values.size(), layout.size() - 1)]));
    fields.push_back(std::move(field));
  }
  return fields;
} catch (const Error&) {
  return std::nullopt;
}

std::vector<Message> Codec::feed(ByteView bytes) {
  std::vector<Message> messages;
  buffer_.feed(bytes, [&](ByteView rest) -> std::optional<std::size_t> {
    const std::optional<std::size_t> size = frameSize(rest);
    if (!size) return std::nullopt;
    if (*size == 0) {
      // A false header can promise a second's worth of bytes, and would hold up the true frames behind it.
      const bool doubtful = rest.size() > 5 && (!buffer_.inStep() || rest[3] == kExtended);
      return doubtful && hasWholeFrameNearItsEnd(rest) ? std::nullopt : size;
    }
    const ByteView payload = rest.first(*size - 1).subspan(headerSize(rest));
    messages.push_back({static_cast<Id>(rest[2]), {payload.begin(), payload.end()}});
    return size;
  });
  return messages;
}

}  // namespace plumbline::xsens
