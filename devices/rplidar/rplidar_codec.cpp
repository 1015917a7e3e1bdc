#include "devices/rplidar/rplidar_codec.h"

#include <cmath>
#include <numeric>
#include <utility>

#include "core/foundation/base/units.h"

namespace plumbline::rplidar {
namespace {

constexpr std::uint8_t kSync = 0xA5;
constexpr std::size_t kDescriptorSize = 7;
constexpr std::size_t kStandardSize = 5;
/// Only two bits guard a standard sample, so this many in a row must look right before one is believed.
constexpr std::size_t kStandardRun = 8;
constexpr unsigned kRestarted = 0x8000;

template <class T>
T at(ByteView bytes, std::size_t offset) {
  return ByteReader(bytes.subspan(offset)).read<T>();
}

unsigned angleWord(ReplyType type, ByteView capsule) {
  return at<std::uint16_t>(capsule, packingOf(type)->angle_at);
}

double startDegrees(ReplyType type, ByteView capsule) {
  return (angleWord(type, capsule) & ~kRestarted) / 64.0;
}

double wrapped(double degrees) {
  return degrees - 360 * std::floor(degrees / 360);
}

std::optional<Sample> standardSample(ByteView bytes) {
  const double degrees = (at<std::uint16_t>(bytes, 1) >> 1U) / 64.0;
  if (((bytes[0] ^ (bytes[0] >> 1U)) & 1U) == 0 || (bytes[1] & 1U) == 0 || degrees > 360) return std::nullopt;
  return Sample{degrees, degrees, at<std::uint16_t>(bytes, 3) / 4.0, bytes[0] >> 2U};
}

/// The range, and the angle to take off, of sample `k`.
std::pair<int, double> legacySample(ByteView capsule, std::size_t k) {
  const std::size_t group = 4 + 5 * (k / 2);
  const unsigned word = at<std::uint16_t>(capsule, group + 2 * (k % 2));
  const unsigned fine = (capsule[group + 4] >> (4 * (k % 2))) & 15U;
  return {word >> 2U, (16 * (word & 3U) + fine) / 8.0};
}

int ultraRange(ByteView capsule, ByteView next, std::size_t k) {
  const std::size_t offset = 4 + 4 * (k / 3);
  const auto word = at<std::uint32_t>(capsule, offset);
  const ScaledRange own = expandRange(word & 0xFFFU);
  if (k % 3 == 0) return own.millimetres;
  const ScaledRange following = expandRange(
      (offset + 4 < capsule.size() ? at<std::uint32_t>(capsule, offset + 4) : at<std::uint32_t>(next, 4)) &
      0xFFFU);
  const int change = static_cast<std::int32_t>(k % 3 == 1 ? word << 10U : word) >> 22;
  if (change == 511 || change == -512) return 0;
  const ScaledRange& base = k % 3 == 1 && own.millimetres != 0 ? own : following;
  return std::max(0, base.millimetres + change * base.step);
}

int ultraDenseRange(ByteView capsule, std::size_t k) {
  const unsigned word = at<std::uint16_t>(capsule, 10 + 5 * (k / 2) + 2 * (k % 2));
  const unsigned scale = word & 3U;
  const auto steps = static_cast<int>((word >> 2U) & ((1024U << scale) - 1));
  return kUltraDenseScales.at(scale).millimetres + steps * kUltraDenseScales.at(scale).step;
}

void decodeCapsule(ReplyType type, ByteView capsule, ByteView next, std::vector<Message>& messages) {
  const std::size_t count = packingOf(type)->samples;
  const double start = startDegrees(type, capsule);
  const double span = wrapped(startDegrees(type, next) - start);
  for (std::size_t k = 0; k < count; ++k) {
    std::pair<int, double> sample;
    if (type == ReplyType::kLegacy) {
      sample = legacySample(capsule, k);
    } else if (type == ReplyType::kUltra) {
      sample.first = ultraRange(capsule, next, k);
      sample.second = ultraCorrectionDegrees(sample.first);
    } else if (type == ReplyType::kUltraDense) {
      sample.first = ultraDenseRange(capsule, k);
    } else {
      sample.first = at<std::uint16_t>(capsule, 4 + 2 * k);
    }
    const double head = start + span * static_cast<double>(k) / static_cast<double>(count);
    messages.emplace_back(
        Sample{wrapped(head), wrapped(head - sample.second), static_cast<double>(sample.first)});
  }
}

}  // namespace

std::optional<Packing> packingOf(ReplyType type) {
  if (type == ReplyType::kStandard) return Packing{kStandardSize, 1};
  if (type == ReplyType::kLegacy) return Packing{84, 32};
  if (type == ReplyType::kUltra) return Packing{132, 96};
  if (type == ReplyType::kUltraDense) return Packing{170, 64, 8};
  return type == ReplyType::kDense ? std::optional(Packing{84, 40}) : std::nullopt;
}

std::uint8_t xorOf(ByteView bytes) {
  return static_cast<std::uint8_t>(std::accumulate(bytes.begin(), bytes.end(), 0U, std::bit_xor()));
}

Bytes encode(Command command, ByteView payload) {
  Bytes request{kSync, static_cast<std::uint8_t>(command)};
  if (request[1] < 0x80) return request;
  appendLittleEndian(request, payload.size(), 1);
  appendBytes(request, payload);
  request.push_back(xorOf(request));
  return request;
}

Bytes encodeQuery(Key key, std::optional<std::uint16_t> mode) {
  Bytes payload;
  appendLittleEndian(payload, static_cast<unsigned>(key), 4);
  if (mode) appendLittleEndian(payload, *mode, 2);
  return encode(Command::kConfiguration, payload);
}

Bytes encodeMotor(std::uint16_t value, Command command) {
  Bytes payload;
  appendLittleEndian(payload, value, 2);
  return encode(command, payload);
}

Bytes encodeExpressScan(std::uint8_t mode) {
  return encode(Command::kExpressScan, Bytes{mode, 0, 0, 0, 0});
}

ScaledRange expandRange(unsigned code) {
  const auto m = static_cast<int>(code);
  if (m >= 3328) return {16384 + 16 * (m - 3328), 16};
  if (m >= 1792) return {4096 + 8 * (m - 1792), 8};
  if (m >= 1280) return {2048 + 4 * (m - 1280), 4};
  return m >= 512 ? ScaledRange{512 + 2 * (m - 512), 2} : ScaledRange{m, 1};
}

double ultraCorrectionDegrees(int millimetres) {
  if (millimetres < 50) return 7.5;
  const int j = 98361 / (4 * millimetres);
  const int scaled_radians = 9150 - 64 * j - j * j * j / 98304;
  return scaled_radians / 65536.0 / kDegree;
}

std::vector<Message> Codec::feed(ByteView bytes) {
  std::vector<Message> messages;
  buffer_.feed(bytes, [&](ByteView rest) {
    if (!stream_) return takeReply(rest, messages);
    return stream_ == ReplyType::kStandard
               ? takeStandard(rest, messages)
               : takeCapsule(rest, *stream_, packingOf(*stream_)->bytes, messages);
  });
  return messages;
}

std::optional<std::size_t> Codec::takeReply(ByteView rest, std::vector<Message>& messages) {
  if (rest[0] != kSync || (rest.size() > 1 && rest[1] != 0x5A)) return std::nullopt;
  if (rest.size() < kDescriptorSize) return 0;
  const auto word = at<std::uint32_t>(rest, 2);
  const auto type = static_cast<ReplyType>(rest[6]);
  if (const std::optional<Packing> packing = packingOf(type);
      packing && word == (packing->bytes | 1U << 30U)) {
    stream_ = type;
    messages.emplace_back(Reply{type, {}});
    return kDescriptorSize;
  }
  if (word > 256) return std::nullopt;
  if (rest.size() < kDescriptorSize + word) return 0;
  const ByteView payload = rest.subspan(kDescriptorSize, word);
  messages.emplace_back(Reply{type, {payload.begin(), payload.end()}});
  return kDescriptorSize + word;
}

std::optional<std::size_t> Codec::takeStandard(ByteView rest, std::vector<Message>& messages) const {
  const std::size_t needed = buffer_.inStep() ? 1 : kStandardRun;
  if (rest.size() < needed * kStandardSize) return 0;
  std::optional<Sample> first = standardSample(rest);
  if (!first) return std::nullopt;
  for (std::size_t i = 1; i < needed; ++i) {
    const std::optional<Sample> later = standardSample(rest.subspan(i * kStandardSize));
    if (!later || std::abs(std::remainder(later->degrees - first->degrees, 360)) > 45) return std::nullopt;
  }
  first->after_gap = !buffer_.inStep();
  messages.emplace_back(*first);
  return kStandardSize;
}

std::optional<std::size_t> Codec::takeCapsule(ByteView rest, ReplyType type, std::size_t size,
                                              std::vector<Message>& messages) {
  if (rest[0] >> 4U != 0xA || (rest.size() > 1 && rest[1] >> 4U != 0x5)) return std::nullopt;
  if (rest.size() < size) return 0;
  const ByteView capsule = rest.first(size);
  if (xorOf(capsule.subspan(2)) != ((rest[0] & 15U) | (rest[1] & 15U) << 4U)) return std::nullopt;
  if (!buffer_.inStep() || (angleWord(type, capsule) & kRestarted) != 0) {
    gap_ = gap_ || !held_.empty();
  } else if (!held_.empty()) {
    const std::size_t first = messages.size();
    decodeCapsule(type, held_, capsule, messages);
    std::get<Sample>(messages[first]).after_gap = std::exchange(gap_, false);
  }
  held_.assign(capsule.begin(), capsule.end());
  return size;
}

}  // namespace plumbline::rplidar
