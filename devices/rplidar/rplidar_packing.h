#pragma once

#include "devices/rplidar/rplidar_codec.h"

namespace plumbline::rplidar {

/// One standard sample, or a capsule, as the lidar sends it. `samples` must hold one more
/// than is packed. `starts` marks the first sample of a turn, or the first capsule of a stream.
Bytes pack(ReplyType type, std::span<const Sample> samples, bool starts);

/// What the beam's direction lacks of the head's, as a capsule of this type can say it.
double correctionDegrees(ReplyType type, int millimetres);

}  // namespace plumbline::rplidar
