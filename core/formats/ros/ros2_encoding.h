#pragma once

#include "core/foundation/sensors/measurements.h"

namespace plumbline {

struct Ros2Message {
  std::string type;
  Bytes cdr;
};

Ros2Message encodeRos2Message(const Measurement& measurement, const std::string& frame);
/// The type's fields, then those of every type that it uses, as MCAP's "ros2msg" schemas have them.
std::string ros2Definition(const std::string& type);

}  // namespace plumbline
