#pragma once

#include "core/foundation/base/bytes.h"
#include "core/foundation/base/time.h"

namespace plumbline {

/// ROS 2's CDR aligns each value to its size, and its headers have no sequence number.
enum class Serialisation : std::uint8_t { kRos1, kCdr, kOther };

struct BagMessage {
  const std::string& topic;
  const std::string& type;
  Time received;
  ByteView data;
  Serialisation serialisation = Serialisation::kRos1;
};

struct BagTopic {
  std::string name;
  std::string type;
  Serialisation serialisation = Serialisation::kRos1;

  [[nodiscard]] BagMessage message(Time received, ByteView data) const {
    return {name, type, received, data, serialisation};
  }
};

using MessageReceiver = std::function<void(const BagMessage&)>;

inline Serialisation serialisationNamed(const std::string& name) {
  if (name == "cdr") return Serialisation::kCdr;
  return name == "ros1" ? Serialisation::kRos1 : Serialisation::kOther;
}

}  // namespace plumbline
