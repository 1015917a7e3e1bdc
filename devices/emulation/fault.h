#pragma once

#include <cstdint>

#include "core/base/names.h"

namespace plumbline {

/// What goes wrong in the field. docs/capture.md says which device shows each.
enum class Fault : std::uint8_t {
  kUnplugged,
  kSilent,
  kNoise,
  kOtherBaud,
  kLeftStreaming,
  kSensorFault,
  kLateStart,
  kOtherModel,
  kOldFirmware,
  kClockWrap,
  kClockJump,
  kNoPwm,
  kNoExpress,
  kWeakPower,
  kOverflow,
  kSlowReplies,
  kNoMeasurement,
  kShortReach,
  kTextMode,
  kTimeMode,
  kDeaf,
  kReset,
  kLimitSwitch,
  kInches,
  kSlip,
  kReversed,
  kNoBandwidth,
};

constexpr auto namesOf(Fault /*unused*/) {
  return std::array{"unplugged",    "silent",         "noise",        "other-baud",   "left-streaming",
                    "sensor-fault", "late-start",     "other-model",  "old-firmware", "clock-wrap",
                    "clock-jump",   "no-pwm",         "no-express",   "weak-power",   "overflow",
                    "slow-replies", "no-measurement", "short-reach",  "text-mode",    "time-mode",
                    "deaf",         "reset",          "limit-switch", "inches",       "slip",
                    "reversed",     "no-bandwidth"};
}

}  // namespace plumbline
