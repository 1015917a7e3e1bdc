#pragma once

#include <optional>

#include "core/base/bytes.h"

namespace plumbline::grbl {

// These act wherever they stand in the stream, and must each go out as one byte.
constexpr std::uint8_t kAskStatus = '?';
constexpr std::uint8_t kCancelJog = 0x85;
constexpr std::uint8_t kReset = 0x18;

enum class State : std::uint8_t { kIdle, kJog, kAlarm, kOther };

/// Lengths are in the controller's reporting unit: millimetres, or inches if $13 is 1.
struct Status {
  State state = State::kOther;
  std::optional<double>
      machine_z;  ///< unknown while it reports work positions and has not yet sent their offset

  bool operator==(const Status&) const = default;
};

struct Message {
  /// kHalted follows a limit alarm: the controller answers nothing more until it is reset.
  enum class Kind : std::uint8_t { kOk, kError, kAlarm, kHalted, kBanner, kSetting, kStatus };

  Kind kind = Kind::kOk;
  int number = 0;    ///< of the error, alarm or setting
  double value = 0;  ///< of the setting
  Status status{};

  bool operator==(const Message&) const = default;
};

/// A relative jog of the Z axis.
std::string jogLine(double millimetres, double millimetres_per_minute);

/// Lines that it does not know are skipped.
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
