#pragma once

#include <array>
#include <cstdint>

namespace plumbline {

/// How the rig was carried. It decides what the walls can be measured against.
enum class Mount : std::uint8_t { kFree, kCable, kCar, kTripod };

constexpr auto namesOf(Mount /*unused*/) {
  return std::array{"free", "cable", "car", "tripod"};
}

/// What the walls were measured against.
enum class Datum : std::uint8_t { kNone, kPlumb, kRails };

constexpr auto namesOf(Datum /*unused*/) {
  return std::array{"none", "plumb", "rails"};
}

/// When the beams of one scan were measured, in relation to their order in the message.
enum class BeamOrder : std::uint8_t { kAuto, kForward, kReverse, kInstant };

constexpr auto namesOf(BeamOrder /*unused*/) {
  return std::array{"auto", "forward", "reverse", "instant"};
}

}  // namespace plumbline
