#pragma once

#include <string>

#include "core/formats/ros1_bag.h"
#include "core/sensors/measurements.h"
#include "core/sensors/stream.h"

namespace plumbline {

struct DecodedMessage {
  Measurement measurement;
  std::string frame;  ///< the frame of the sensor that measured it
};

StreamKind kindOfRosType(const std::string& type);

/// Decodes a message whose kind is not kOther. Throws an Error if its bytes do not fit its type.
DecodedMessage decodeRos1Message(const BagMessage& message);

}  // namespace plumbline
