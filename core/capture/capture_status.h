#pragma once

#include <algorithm>
#include <memory>

#include "core/capture/device_setup.h"
#include "core/sensors/measurements.h"

namespace plumbline {

struct LiveSnapshot;

enum class Health : std::uint8_t { kGood, kDoubtful, kBad };

struct DeviceStatus {
  Device device;
  Health health = Health::kDoubtful;  ///< doubtful while it is first connecting
  Text detail{};                      ///< what it is, or what to do about it
  double rate_hz = 0;
  std::int64_t drops = 0;
  int reconnections = 0;
};

/// A bad one keeps the scan from starting.
struct PreflightCheck {
  Health health = Health::kGood;
  Text text;
};

enum class Phase : std::uint8_t { kIdle, kResting, kSettling, kTravelling, kReturning, kPaused, kFinished };
enum class Direction : std::int8_t { kDown = -1, kUp = 1 };

struct HoistStatus {
  bool ready = false;
  bool moving = false;
  bool locked = false;  ///< by an alarm
  double position = 0;  ///< metres, upwards
};

/// A capture at one moment, for the window or the terminal.
struct CaptureStatus {
  Time time;
  Phase phase = Phase::kIdle;
  Text message;               ///< what is going on, or what the operator should do
  std::optional<Text> alarm;  ///< why the hoist stopped, or why a hand winch should
  std::vector<DeviceStatus> devices;
  std::vector<PreflightCheck> checks;
  std::optional<HoistStatus> hoist;
  std::optional<double> floor_range;
  std::shared_ptr<const LiveSnapshot> live;
  std::vector<std::shared_ptr<const Image>> photos;  ///< each camera's latest; may be null
  int stations = 0;

  [[nodiscard]] bool recording() const { return phase != Phase::kIdle && phase != Phase::kFinished; }
  [[nodiscard]] bool canStart() const {
    return phase == Phase::kIdle && !checks.empty() &&
           std::ranges::count(checks, Health::kBad, &PreflightCheck::health) == 0;
  }
};

}  // namespace plumbline
