#include "devices/rplidar/rplidar_packing.h"

#include <algorithm>
#include <cmath>

namespace plumbline::rplidar {
namespace {

unsigned rounded(double value) {
  return static_cast<unsigned>(std::lround(value));
}

unsigned nearestCode(double millimetres) {
  unsigned code = 0;
  for (const unsigned first : {512U, 1280U, 1792U, 3328U}) {
    if (millimetres >= expandRange(first).millimetres) code = first;
  }
  return std::min(4095U,
                  code + rounded((millimetres - expandRange(code).millimetres) / expandRange(code).step));
}

unsigned changeFrom(const ScaledRange& base, double millimetres) {
  const long steps = std::lround((millimetres - base.millimetres) / base.step);
  return millimetres == 0 || std::abs(steps) > 510 ? 511U : static_cast<unsigned>(steps) & 0x3FFU;
}

void packUltra(std::span<const Sample> samples, Bytes& capsule) {
  for (std::size_t k = 0; k < 96; k += 3) {
    const unsigned code = nearestCode(samples[k].millimetres);
    const ScaledRange next = expandRange(nearestCode(samples[k + 3].millimetres));
    const unsigned second = changeFrom(code == 0 ? next : expandRange(code), samples[k + 1].millimetres);
    appendLittleEndian(capsule, code | second << 12U | changeFrom(next, samples[k + 2].millimetres) << 22U,
                       4);
  }
}

void packLegacy(std::span<const Sample> samples, Bytes& capsule) {
  for (std::size_t k = 0; k < 32; k += 2) {
    unsigned fine = 0;
    for (const unsigned i : {0U, 1U}) {
      const Sample& sample = samples[k + i];
      const unsigned eighths = rounded(8 * (sample.head_degrees - sample.degrees));
      appendLittleEndian(capsule, rounded(sample.millimetres) << 2U | eighths >> 4U, 2);
      fine |= (eighths & 15U) << (4 * i);
    }
    appendLittleEndian(capsule, fine, 1);
  }
}

void packUltraDense(std::span<const Sample> samples, Bytes& capsule) {
  for (std::size_t k = 0; k < 64; ++k) {
    unsigned scale = 3;
    while (samples[k].millimetres < kUltraDenseScales.at(scale).millimetres) --scale;
    const auto [first, step] = kUltraDenseScales.at(scale);
    const unsigned steps = std::min(rounded((samples[k].millimetres - first) / step), (1024U << scale) - 1);
    appendLittleEndian(capsule, steps << 2U | scale, 2);
    if (k % 2 == 1) capsule.push_back(0);
  }
}

}  // namespace

double correctionDegrees(ReplyType type, int millimetres) {
  if (type != ReplyType::kLegacy && type != ReplyType::kUltra) return 0;
  const double degrees = ultraCorrectionDegrees(millimetres);
  return type == ReplyType::kUltra ? degrees : std::clamp(std::round(8 * degrees), 0.0, 63.0) / 8;
}

Bytes pack(ReplyType type, std::span<const Sample> samples, bool starts) {
  const Sample& first = samples.front();
  const unsigned angle = rounded(64 * first.head_degrees);
  if (type == ReplyType::kStandard) {
    Bytes bytes{static_cast<std::uint8_t>((first.millimetres > 0 ? 47U << 2U : 0) | (starts ? 1U : 2U))};
    appendLittleEndian(bytes, angle << 1U | 1U, 2);
    appendLittleEndian(bytes, rounded(4 * first.millimetres), 2);
    return bytes;
  }
  Bytes capsule{0xA0, 0x50};
  capsule.resize(packingOf(type)->angle_at);
  appendLittleEndian(capsule, angle | (starts ? 0x8000U : 0), 2);
  if (type == ReplyType::kLegacy) packLegacy(samples, capsule);
  if (type == ReplyType::kUltra) packUltra(samples, capsule);
  if (type == ReplyType::kUltraDense) packUltraDense(samples, capsule);
  if (type == ReplyType::kDense) {
    for (const Sample& sample : samples.first(40))
      appendLittleEndian(capsule, rounded(sample.millimetres), 2);
  }
  const unsigned check = xorOf(ByteView(capsule).subspan(2));
  capsule[0] |= check & 15U;
  capsule[1] |= check >> 4U;
  return capsule;
}

}  // namespace plumbline::rplidar
