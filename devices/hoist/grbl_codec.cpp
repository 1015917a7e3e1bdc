#include "devices/hoist/grbl_codec.h"

#include <algorithm>
#include <charconv>
#include <utility>

namespace plumbline::grbl {
namespace {

constexpr std::size_t kLongestLine = 256;

template <class Number>
std::optional<Number> numberIn(std::string_view text) {
  Number value{};
  const auto [end, failure] = std::from_chars(text.begin(), text.end(), value);
  if (failure != std::errc() || end != text.end()) return std::nullopt;
  return value > -1e7 && value < 1e7 ? std::optional(value) : std::nullopt;
}

/// Takes the text up to the next `separator` off `rest`.
std::string_view takePart(std::string_view& rest, char separator) {
  const std::string_view part = rest.substr(0, rest.find(separator));
  rest.remove_prefix(std::min(rest.size(), part.size() + 1));
  return part;
}

std::optional<double> zOf(std::string_view axes) {
  takePart(axes, ',');
  takePart(axes, ',');
  return numberIn<double>(takePart(axes, ','));
}

State stateNamed(std::string_view name) {
  if (name == "Idle") return State::kIdle;
  if (name == "Jog") return State::kJog;
  if (name.starts_with("Alarm")) return State::kAlarm;
  const bool held =
      name == "Hold:0" || name == "Door:0" || name == "Door:1" || name == "Sleep" || name == "Check";
  return held ? State::kHeld : State::kOther;
}

std::string shortest(double value) {
  std::string text = formatFixed(value, 3);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text;
}

}  // namespace

std::string jogLine(double millimetres, double millimetres_per_minute) {
  return "$J=G91G21Z" + shortest(millimetres) + "F" + shortest(millimetres_per_minute) + "\n";
}

std::vector<Message> Codec::feed(ByteView bytes) {
  std::vector<Message> messages;
  for (const std::uint8_t byte : bytes) {
    if (byte != '\n' && byte != '\r') {
      if (line_.size() < kLongestLine) line_ += static_cast<char>(byte);
    } else if (const std::optional<Message> message = parse(std::exchange(line_, {}))) {
      messages.push_back(*message);
    }
  }
  return messages;
}

std::optional<Message> Codec::parse(std::string_view line) {
  using Kind = Message::Kind;
  if (line == "ok") return Message{Kind::kOk};
  if (line.starts_with("[MSG:"))
    return Message{line.find("eset to continue") != std::string::npos ? Kind::kHalted : Kind::kRemark};
  if (line.starts_with("[GC:")) return Message{Kind::kModes};
  if (line.find("Grbl") != std::string::npos && line.ends_with("for help]")) return Message{Kind::kBanner};
  if (line.starts_with("error:")) return Message{Kind::kError, numberIn<int>(line.substr(6)).value_or(0)};
  if (line.starts_with("ALARM:")) return Message{Kind::kAlarm, numberIn<int>(line.substr(6)).value_or(0)};
  if (line.starts_with('$')) {
    const std::optional<int> number = numberIn<int>(takePart(line, '=').substr(1));
    const std::optional<double> value = numberIn<double>(line);
    if (number && value) return Message{Kind::kSetting, *number, *value};
  } else if (line.starts_with('<') && line.ends_with('>')) {
    if (const auto status = parseStatus(line.substr(1, line.size() - 2)))
      return Message{Kind::kStatus, 0, 0, *status};
  }
  return std::nullopt;
}

std::optional<Status> Codec::parseStatus(std::string_view fields) {
  Status status;
  status.state = stateNamed(takePart(fields, '|'));
  std::optional<double> work_z;
  while (!fields.empty()) {
    std::string_view value = takePart(fields, '|');
    const std::string_view name = takePart(value, ':');
    if (name == "MPos") status.machine_z = zOf(value);
    if (name == "FS" || name == "F") status.feed = numberIn<double>(takePart(value, ','));
    if (name == "Pn") {
      status.at_limit = value.find('Z') != std::string::npos;
      status.stop_input = value.find_first_of("HDREF") != std::string::npos;
    }
    if (name == "WPos") work_z = zOf(value);
    if (name == "WCO" && zOf(value)) work_offset_ = zOf(value);
  }
  if (!status.machine_z && !work_z) return std::nullopt;
  if (work_z && work_offset_) status.machine_z = *work_z + *work_offset_;
  return status;
}

}  // namespace plumbline::grbl
