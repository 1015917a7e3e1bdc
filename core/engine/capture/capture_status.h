#pragma once

#include <algorithm>
#include <memory>

#include "core/engine/capture/device_setup.h"
#include "core/engine/capture/lean_forecast.h"
#include "core/foundation/sensors/measurements.h"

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
  int picture_width = 0;  ///< as the camera granted it
  int picture_height = 0;
};

/// A bad one keeps the scan from starting.
struct PreflightCheck {
  Health health = Health::kGood;
  Text text;
};

enum class Phase : std::uint8_t { kIdle, kResting, kSettling, kTravelling, kReturning, kPaused, kFinished };
enum class Direction : std::int8_t { kDown = -1, kUp = 1 };

/// Lengths are in metres, upwards.
struct HoistStatus {
  bool ready = false;
  bool moving = false;
  bool locked = false;  ///< until the operator unlocks it
  double position = 0;
  double uncounted = 0;              ///< cable that may have run while the controller lost its count, in all
  bool stop_input = false;           ///< a button or switch on the controller demands a stop
  std::optional<Direction> limit{};  ///< the way that the hoist last went, if a limit switch is closed
};

struct ScanProgress {
  double fraction = 0;
  std::optional<Duration> left;  ///< known only with a hoist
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
  std::optional<ScanProgress> progress{};
  bool mid_shaft = false;  ///< finishing now would leave out part of the shaft
  bool homing = false;
  std::optional<double> below_home{};      ///< how far the hoist could wind the rig back up
  std::optional<Text> caution{};           ///< why the hoist goes slowly
  std::optional<LeanForecast> forecast{};  ///< of a cable scan; it is refreshed until the rig sets off
  bool held = false;                       ///< paused by a poor forecast

  [[nodiscard]] bool recording() const { return phase != Phase::kIdle && phase != Phase::kFinished; }
  [[nodiscard]] bool canStart() const {
    return phase == Phase::kIdle && !checks.empty() &&
           std::ranges::count(checks, Health::kBad, &PreflightCheck::health) == 0;
  }
};

}  // namespace plumbline
