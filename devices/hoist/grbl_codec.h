#pragma once

#include <optional>

#include "core/foundation/base/bytes.h"

namespace plumbline::grbl {

// These act wherever they stand in the stream, and must each go out as one byte.
constexpr std::uint8_t kAskStatus = '?';
constexpr std::uint8_t kCancelJog = 0x85;
constexpr std::uint8_t kReset = 0x18;

/// kHeld is at rest, and only a reset ends it safely. kOther may be moving, but not for us.
enum class State : std::uint8_t { kIdle, kJog, kAlarm, kHeld, kOther };

/// Lengths are in the controller's reporting unit: millimetres, or inches if $13 is 1.
struct Status {
  State state = State::kOther;
  /// Unknown while it reports work positions and has not yet sent their offset.
  std::optional<double> machine_z;
  std::optional<double> feed{};  ///< per minute
  bool at_limit = false;
  bool stop_input = false;  ///< Hold, the door, reset, an emergency stop or a motor fault

  bool operator==(const Status&) const = default;
};

struct Message {
  /// kHalted follows a critical alarm, which only a reset ends. kModes answers $G.
  enum class Kind : std::uint8_t {
    kOk,
    kError,
    kAlarm,
    kHalted,
    kBanner,
    kSetting,
    kStatus,
    kModes,
    kRemark
  };

  Kind kind = Kind::kOk;
  int number = 0;    ///< of the error, alarm or setting
  double value = 0;  ///< of the setting
  Status status{};

  bool operator==(const Message&) const = default;
};

/// A relative jog of the Z axis.
std::string jogLine(double millimetres, double millimetres_per_minute);

/// Reads GRBL 1.1, FluidNC and grblHAL. Lines that it does not know are skipped.
class Codec {
 public:
  std::vector<Message> feed(ByteView bytes);

 private:
  std::optional<Message> parse(std::string_view line);
  std::optional<Status> parseStatus(std::string_view fields);

  std::string line_;
  std::optional<double> work_offset_;
};

}  // namespace plumbline::grbl
